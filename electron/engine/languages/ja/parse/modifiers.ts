import { clause, type Noun, type Phrase, sequence, withArticle, words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type Nominal, nominalOf, type NounChunk } from './chunk.ts';
import { QUALITIES } from './grammar-words.ts';
import type { Reader } from './reader.ts';
import type { Translator } from './translator.ts';

const isAction = (reader: Reader, nominal: Nominal | undefined) =>
  !!nominal &&
  !nominal.signs &&
  /^(?:verb|adjective)$/.test(reader.mainSense(nominal.key.slice(-2))?.pos ?? '');

/** A noun before の that English sets before the head: a quality, a shape or a measure. */
export function asQuality({ reader, noun }: Translator, chunk: NounChunk): Phrase | undefined {
  const { type, key, span, determiner, signs, bound, amount, trailer, aside } = chunk.nominal;
  if (
    chunk.particle !== 'の' ||
    chunk.place ||
    determiner ||
    signs ||
    bound ||
    amount ||
    trailer ||
    aside ||
    chunk.dependents.length > 0 ||
    type !== 'name'
  )
    return undefined;
  const sense =
    (key.endsWith('性') && !isAction(reader, nominalOf(chunk.head)) && reader.sense(key, 'adjective')) ||
    reader.mainSense(key);
  if (sense?.pos === 'adjective') return reader.say(sense.english, span);
  return QUALITIES.test(key) && key.length > 2 && !sense ? withArticle(noun(chunk), 'none') : undefined;
}

export function withModifier(translator: Translator, noun: Noun, nominal: Nominal, chunk: Chunk): Noun {
  const { reader } = translator;
  const before = (phrase: Phrase) => ({ ...noun, before: [phrase, ...noun.before!] });
  const after = (phrase: Phrase) => ({ ...noun, after: [...noun.after!, phrase] });
  if (isPredicate(chunk)) {
    const { phrase, standsBefore } = translator.relative(chunk, nominal);
    return standsBefore ? before(phrase) : after(phrase);
  }
  if (!isNoun(chunk)) {
    if (chunk.kind !== 'determiner')
      return (chunk.kind === 'aside' ? after : before)(translator.adjunct(chunk));
    if (!noun.determiner) return { ...noun, determiner: chunk.word, plural: chunk.plural };
    if (chunk.word.text !== 'the') return before(chunk.word);
    reader.drop(chunk.word);
    return noun;
  }
  const quality = asQuality(translator, chunk);
  const isMeasure =
    chunk.nominal.type === 'quantity' &&
    chunk.particle === 'の' &&
    !chunk.place &&
    chunk.dependents.length === 0;
  if (quality || (isMeasure && !/(?:[度さ量圧径幅率比数値間長力厚囲み]|割合|pH)$/i.test(nominal.key))) {
    reader.drop(chunk.word);
    if (quality) return before(quality);
    const amount = translator.noun(chunk);
    const isCount =
      /^(?:at least |about )?\w+(?: or more)?$/.test(chunk.nominal.fixed!.text) &&
      !/[a-z]$/.test(chunk.nominal.key);
    return {
      ...before(isCount ? amount : sequence(amount, 'of')),
      article: 'none',
      plural: isCount && !/\b(?:1|one)$/.test(chunk.nominal.fixed!.text),
    };
  }
  const isOwned = chunk.word.text === 'of' && !isMeasure && !chunk.place && nominal.type === 'name';
  const isCited = chunk.word.text === 'according to' && chunk.nominal.type === 'label';
  const article =
    isCited ||
    (isOwned &&
      (!translator.isClaim || nominal.key.endsWith('数')) &&
      !isAction(reader, nominal) &&
      nominal.key !== '一部')
      ? 'the'
      : undefined;
  if (/^(?:個|本|枚|台)?数$/.test(nominal.key) && isOwned) chunk.nominal.plural = true;
  const phrase = translator.adjunct(chunk);
  return { ...after(phrase), article: noun.article ?? article };
}

/** Xの製造方法 is "a method of manufacturing X". */
export function asMethod(
  { reader, noun }: Translator,
  { key, span, determiner, signs }: Nominal,
  owner: Chunk | undefined,
): Noun | undefined {
  const verb =
    key.endsWith('方法') && !reader.input.lexis.standing(key)
      ? reader.sense(key.slice(0, -2), 'verb')
      : undefined;
  if (!verb?.english || !verb.frame.transitive || !isNoun(owner) || owner.particle !== 'の' || owner.place)
    return undefined;
  const doing = clause('gerund', { kind: 'verb', head: words(verb.english), after: [noun(owner)] });
  return {
    kind: 'noun',
    head: reader.say('method', span),
    determiner,
    signs,
    before: [],
    after: [owner.word, doing],
  };
}

/** Of a copula's dependents, those that belong to its noun. */
export const modifiesNominal = (chunk: Chunk) =>
  isNoun(chunk)
    ? /^(?:modifier|conjunct)$/.test(chunk.role)
    : isPredicate(chunk)
      ? chunk.link === 'plain' || chunk.link === 'purpose'
      : chunk.kind === 'adjective' || chunk.kind === 'determiner';
