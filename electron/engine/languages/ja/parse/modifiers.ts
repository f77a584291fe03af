import { clause, type Noun, type Phrase, sequence, words } from '../../common/tree.ts';
import { withoutArticle } from './articles.ts';
import { type Chunk, isNoun, isPredicate, type Nominal, type NounChunk, nounsOf } from './chunk.ts';
import { PROPERTIES, QUALITIES, RELATIONS } from './grammar-words.ts';
import { isAction, isPlainModifier, qualityOf } from './qualities.ts';
import type { Translator } from './translator.ts';

/** A noun before の that English sets before the head: a quality or a shape. */
export function asQuality({ reader, noun }: Translator, chunk: NounChunk): Phrase | undefined {
  if (chunk.dependents.length > 0) return undefined;
  const { key } = chunk.nominal;
  const isShape =
    isPlainModifier(chunk) &&
    QUALITIES.test(key) &&
    !key.endsWith('製') &&
    key.length > 2 &&
    !reader.mainSense(key);
  return qualityOf(reader, chunk) ?? (isShape ? withoutArticle(noun(chunk)) : undefined);
}

/** Where "of" or "by" would be wrong: AとBの距離, Aとの距離, 厚さ1mmの板, 本発明による装置. */
function relate(chunk: NounChunk, { key }: Nominal): void {
  const { amount, type } = chunk.nominal;
  if (chunk.word.text === 'by' && (type === 'pronoun' || /形態$|態様$|発明$/.test(chunk.nominal.key)))
    chunk.word = { ...chunk.word, text: 'according to' };
  if (chunk.particle.includes('記載') && !chunk.nominal.key.startsWith('請求項'))
    chunk.word = { ...chunk.word, text: 'described in' };
  if (amount && chunk.word.text === 'of' && PROPERTIES.test(chunk.nominal.key))
    chunk.word = { ...chunk.word, text: 'having' };
  if (chunk.particle === 'に対する' && /(?:角度?|傾き|傾斜|位置|比率?|割合|量|移動|回転|姿勢)$/.test(key))
    chunk.word = { ...chunk.word, text: 'with respect to' };
  if (chunk.word.text !== 'of' || chunk.place) return;
  if (/.方向$/.test(chunk.nominal.key) && !/(?:変化|変更|検出|切替え?)$/.test(key))
    chunk.word = { ...chunk.word, text: 'in' };
  if (chunk.nominal.key.endsWith('側') && !PROPERTIES.test(key)) chunk.word = { ...chunk.word, text: 'on' };
  const isPair = nounsOf(chunk, 'conjunct').some(({ particle }) => particle === 'と');
  const text = isPair
    ? RELATIONS.test(key) && 'between'
    : chunk.closesList && (/距離|間隔|差$/.test(key) ? 'from' : 'with');
  if (text) chunk.word = { ...chunk.word, text };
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
    if (chunk.kind === 'adverb')
      return {
        ...noun,
        determiner: undefined,
        article: 'none',
        head: words(''),
        signs: undefined,
        before: [chunk.word.text === 'for example' ? sequence(',', chunk.word, ',') : chunk.word, noun],
        after: [],
      };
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
  const isAmount =
    isMeasure &&
    !/\d ?(?:[nμµmck]?(?:m|v|a|w|hz|pa|s)\b|°|degree|second|minute|hour)/i.test(chunk.nominal.fixed!.text);
  if (quality || (isAmount && !/(?:[度さ量圧径幅率比数値間長力厚囲み]|割合|pH)$/i.test(nominal.key))) {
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
  relate(chunk, nominal);
  if (isPlainModifier(chunk) && /.製$/.test(chunk.nominal.key) && !reader.sense(chunk.nominal.key, 'verb')) {
    reader.drop(chunk.word);
    return after(translator.noun(chunk));
  }
  const isOwned =
    /^(?:of|between)$/.test(chunk.word.text) && !isMeasure && !chunk.place && nominal.type === 'name';
  const isCited =
    chunk.nominal.type === 'label' &&
    (chunk.word.text === 'according to' || chunk.nominal.key.startsWith('請求項'));
  const article =
    isCited ||
    (isOwned && isAction(reader, nominal) && !translator.isClaim && chunk.nominal.signs) ||
    (isOwned &&
      (!translator.isClaim || nominal.key.endsWith('数')) &&
      !isAction(reader, nominal) &&
      !/^一[部例]$|図$/.test(nominal.key))
      ? 'the'
      : undefined;
  if (/^(?:個|本|枚|台)?数$/.test(nominal.key) && isOwned) chunk.nominal.plural = true;
  if (
    chunk.word.text === 'of' &&
    chunk.nominal.type === 'name' &&
    !chunk.place &&
    !(chunk.nominal.determiner ?? chunk.nominal.signs)
  )
    reader.doubt('literal', 0.25);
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
