import type { Span } from '../../../../../shared/text.ts';
import {
  clause,
  followedBy,
  list,
  mapNouns,
  type Noun,
  type Phrase,
  sequence,
  withArticle,
  type Words,
  words,
} from '../../common/tree.ts';
import {
  type Chunk,
  isNoun,
  isPredicate,
  type Nominal,
  nominalOf,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
} from './chunk.ts';
import { ACTIVITIES, PLURAL_PRONOUNS, QUALITIES } from './grammar-words.ts';
import type { Reader } from './reader.ts';

/** Nouns hold clauses, and clauses nouns, so each side reaches the other through this. */
export interface Translator {
  reader: Reader;
  isClaim: boolean;
  /** A noun, or the list that it ends, without its particle. */
  noun(chunk: Chunk): Phrase;
  /** A clause that describes a noun. */
  relative(predicate: PredicateChunk, noun: Nominal): { phrase: Phrase; standsBefore?: boolean };
  /** What a claim says of the thing that it names. */
  claimBody(predicate: PredicateChunk): Phrase;
  /** A clause that こと makes a noun of. */
  fact(predicate: PredicateChunk, noun: Chunk): Phrase;
  /** A noun with its preposition, or any other chunk that no verb governs. */
  adjunct(chunk: Chunk): Phrase;
  /** What stands in brackets or quotation marks. */
  inner(span: Span): Phrase;
}

function headOf({ reader, inner }: Translator, { type, span, fixed }: Nominal): Noun['head'] | Phrase {
  if (type === 'quotation')
    return sequence(
      reader.say('“', span),
      withArticle(inner({ start: span.start + 1, end: span.end - 1 }), 'none'),
      '”',
    );
  if (type === 'above') return words('the above');
  return fixed ?? { kind: 'name', source: reader.written(span), from: reader.original(span)! };
}

function bareNoun(translator: Translator, nominal: Nominal): Noun {
  const { determiner, plural, signs, type, key } = nominal;
  const head = headOf(translator, nominal);
  const noun: Noun = { kind: 'noun', head: words(''), determiner, plural, signs, before: [], after: [] };
  if (head.kind !== 'name' && head.kind !== 'words') return { ...noun, article: 'none', before: [head] };
  if (head.kind === 'words') {
    const isPlural = PLURAL_PRONOUNS.has(head.text);
    // A plural head would get an ending.
    return isPlural
      ? { ...noun, before: [head], plural: true, article: 'none' }
      : { ...noun, head, plural: false, article: 'none' };
  }
  // A symbol takes no article.
  if (/^[a-z]{1,2}\d*$/.test(key)) return { ...noun, head, article: 'none' };
  return {
    ...noun,
    head,
    article: type === 'name' && (key.startsWith('他') || key === '群') ? 'the' : undefined,
  };
}

const isAction = (reader: Reader, nominal: Nominal | undefined) =>
  !!nominal &&
  !nominal.signs &&
  /^(?:verb|adjective)$/.test(reader.mainSense(nominal.key.slice(-2))?.pos ?? '');

/** A noun before の that English sets before the head: a quality, a shape or a measure. */
function asQuality({ reader, noun }: Translator, chunk: NounChunk): Phrase | undefined {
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

function withModifier(translator: Translator, noun: Noun, nominal: Nominal, chunk: Chunk): Noun {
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

/** The predicate that says what is claimed, as against one that only describes the noun. */
function bodyOf({ isClaim }: Translator, chunk: Chunk): PredicateChunk | undefined {
  const last = chunk.dependents.filter(isPredicate).at(0);
  const marked = chunk.dependents.filter(isPredicate).find(({ characterises }) => characterises);
  if (marked || nounsOf(chunk, 'preamble').length > 0) return marked ?? last;
  const isCited = nounsOf(chunk, 'modifier').some(({ nominal }) => nominal.type === 'label');
  return !chunk.head &&
    isNoun(chunk) &&
    chunk.role === 'bare' &&
    (isClaim || isCited) &&
    last?.link === 'plain'
    ? last
    : undefined;
}

/** Xであって、…するX names the thing twice, and English once. */
function named(translator: Translator, chunk: Chunk, nominal: Nominal): Noun {
  const preamble = nounsOf(chunk, 'preamble').at(0);
  if (!preamble) return bareNoun(translator, nominal);
  const first = single(translator, preamble);
  translator.reader.drop(preamble.word);
  const isRepeat = preamble.nominal.key.endsWith(nominal.key) && !nominal.aside && !nominal.amount;
  if (!isRepeat)
    return {
      kind: 'noun',
      head: words(''),
      article: 'none',
      before: [first],
      after: [words(','), withArticle(bareNoun(translator, nominal), 'the')],
    };
  translator.reader.hush(nominal.span);
  for (const said of [nominal.determiner, first.signs && nominal.signs])
    if (said) translator.reader.drop(said);
  return { ...first, signs: first.signs ?? nominal.signs };
}

/** Xの製造方法 is "a method of manufacturing X". */
function asMethod(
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

function single(translator: Translator, chunk: Chunk, without: readonly Chunk[] = []): Noun {
  const nominal = nominalOf(chunk)!;
  const body = bodyOf(translator, chunk);
  const isOwn = (each: Chunk) =>
    each !== body && !without.includes(each) && !(isNoun(each) && /^(?:conjunct|preamble)$/.test(each.role));
  const modifiers = (isNoun(chunk) ? chunk.dependents : chunk.dependents.filter(modifiesNominal)).filter(
    isOwn,
  );
  const method =
    nounsOf(chunk, 'preamble').length === 0 ? asMethod(translator, nominal, modifiers.at(-1)) : undefined;
  // English has the nearest modifier first.
  let noun = (method ? modifiers.slice(0, -1) : modifiers).reduceRight(
    (built, each) => withModifier(translator, built, nominal, each),
    method ?? named(translator, chunk, nominal),
  );
  if (!nominal.signs && modifiers.some(isPredicate) && (translator.isClaim || ACTIVITIES.test(nominal.key)))
    noun.article ??= 'a';
  if (nominal.aside)
    noun.after!.unshift(sequence('(', withArticle(translator.inner(nominal.aside), 'none'), ')'));
  if (nominal.trailer) noun.after!.push(nominal.trailer);
  if (nominal.amount)
    noun = {
      ...noun,
      determiner: undefined,
      article: 'none',
      head: nominal.amount,
      signs: undefined,
      before: [],
      after: [sequence('of', noun)],
    };
  if (nominal.bound) noun = { kind: 'noun', head: nominal.bound, article: 'none', before: [], after: [noun] };
  return body ? { ...noun, after: [...noun.after!, translator.claimBody(body)] } : noun;
}

/** Of a copula's dependents, those that belong to its noun. */
export const modifiesNominal = (chunk: Chunk) =>
  isNoun(chunk)
    ? /^(?:modifier|conjunct)$/.test(chunk.role)
    : isPredicate(chunk)
      ? chunk.link === 'plain' || chunk.link === 'purpose'
      : chunk.kind === 'adjective' || chunk.kind === 'determiner';

/** The nouns of the list that a chunk ends, as far back as its conjunction stays the same. */
function itemsOf(chunk: Chunk): { items: Chunk[]; joiner?: Words } {
  const items = [chunk];
  let joiner: NounChunk | undefined;
  for (let last = chunk; ;) {
    const earlier = nounsOf(last, 'conjunct');
    const differs = ({ word, particle, comma }: NounChunk) =>
      joiner !== undefined &&
      word.text !== '' &&
      (word.text !== joiner.word.text ||
        (joiner.comma && !comma && (particle !== 'と' || joiner.particle === 'と')) ||
        (joiner.particle === '並びに' && particle !== '並びに'));
    const taken = earlier.slice(0, earlier.some(differs) ? earlier.findIndex(differs) : undefined);
    if (taken.length === 0) return { items, joiner: joiner?.word };
    joiner ??= taken.find(({ word }) => word.text !== '');
    items.unshift(...taken);
    last = taken[0];
  }
}

export function nounPhrase(translator: Translator, chunk: Chunk, without: readonly Chunk[] = []): Phrase {
  const stated =
    nominalOf(chunk)!.type === 'clause' &&
    chunk.dependents.filter((each) => isNoun(chunk) || modifiesNominal(each));
  if (stated && isPredicate(stated.at(-1)))
    return sequence(
      ...stated.map((each) => (isPredicate(each) ? translator.fact(each, chunk) : translator.adjunct(each))),
    );
  const conjuncts = nounsOf(chunk, 'conjunct').filter((each) => !without.includes(each));
  if (conjuncts.length === 0) return single(translator, chunk, without);
  const outer = conjuncts[0];
  const { items, joiner } = itemsOf({
    ...chunk,
    dependents: conjuncts.filter(
      (each) =>
        each === outer ||
        (each.comma === outer.comma && (each.word.text === outer.word.text || !outer.word.text)),
    ),
  });
  items[items.length - 1] = chunk;
  for (const item of items.slice(0, -1))
    if (isNoun(item) && item.word !== joiner) translator.reader.drop(item.word);
  // In XのA及びB, both belong to X.
  const isShared =
    !outer.comma &&
    items
      .slice(1)
      .every(
        (item) =>
          item.dependents.every((each) => items.includes(each)) &&
          !nominalOf(item)!.determiner &&
          !nominalOf(item)!.signs,
      );
  const shared = isShared
    ? nounsOf(items[0], 'modifier').filter(
        (each) => each.nominal.type !== 'quantity' && !asQuality(translator, each),
      )
    : [];
  const isKnown = isShared && nominalOf(items[0])!.determiner?.text === 'the';
  const others = nominalOf(chunk)!.trailer?.text === 'and the like' ? nominalOf(chunk)!.trailer : undefined;
  if (others) nominalOf(chunk)!.trailer = undefined;
  const phrases = items.map((item) => nounPhrase(translator, item, [...without, ...items, ...shared]));
  const whole = {
    ...list(others ? [...phrases, { ...others, text: 'the like' }] : phrases, joiner),
    semicolons: translator.isClaim && outer.particle === 'と' && outer.comma,
  };
  const joined = isKnown ? mapNouns(whole, (noun) => ({ ...noun, article: 'the' })) : whole;
  return shared.length > 0 ? followedBy(joined, ...shared.map((each) => translator.adjunct(each))) : joined;
}
