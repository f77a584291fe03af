import {
  followedBy,
  list,
  mapNouns,
  type Noun,
  type Phrase,
  sequence,
  withArticle,
  words,
  type Words,
} from '../../common/tree.ts';
import { articleOf, withoutArticle } from './articles.ts';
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
import { HAVING, PLURAL_PRONOUNS, PROPERTIES } from './grammar-words.ts';
import { asMethod, asQuality, modifiesNominal, withModifier } from './modifiers.ts';
import { isJoined } from './predicate-words.ts';
import type { Reader } from './reader.ts';
import type { Translator } from './translator.ts';
import { isNamedPart } from './units.ts';

function headOf({ reader, inner }: Translator, { type, span, fixed }: Nominal): Noun['head'] | Phrase {
  if (type === 'quotation')
    return sequence(
      reader.say('“', span),
      withoutArticle(inner({ start: span.start + 1, end: span.end - 1 })),
      '”',
    );
  if (type === 'above') {
    reader.doubt('line');
    return words('the above');
  }
  return fixed ?? { kind: 'name', source: reader.written(span), from: reader.original(span)! };
}

export function bareNoun(translator: Translator, nominal: Nominal): Noun {
  const { determiner, plural, signs, type, key, span, leader } = nominal;
  if (type === 'name' && /.製$/.test(key) && !translator.reader.sense(key, 'verb') && !determiner) {
    const material = bareNoun(translator, {
      ...nominal,
      key: key.slice(0, -1),
      span: { ...span, end: span.end - 1 },
    });
    const head = translator.reader.say('made of', { ...span, start: span.end - 1 });
    return { kind: 'noun', head, article: 'none', before: [], after: [{ ...material, article: 'none' }] };
  }
  const head = headOf(translator, nominal);
  const noun: Noun = {
    kind: 'noun',
    head: words(''),
    determiner,
    plural,
    signs,
    before: leader ? [leader] : [],
    after: [],
  };
  if (head.kind === 'words' && type === 'name') return { ...noun, head, article: 'the' };
  if (head.kind !== 'name' && head.kind !== 'words') return { ...noun, article: 'none', before: [head] };
  if (head.kind === 'words') {
    if (determiner && /^the |^inside$/.test(head.text)) noun.determiner = { ...determiner, text: '' };
    const isPlural = PLURAL_PRONOUNS.test(head.text);
    // A plural head would get an ending.
    return isPlural
      ? { ...noun, before: [head], plural: true, article: 'none' }
      : { ...noun, head, plural: false, article: 'none' };
  }
  // A symbol or a formula takes no article.
  if (/^(?:[a-z]{1,2}\d*$|jis|iso\d|astm|[a-z]+[\d_][!-~]*$)/.test(key))
    return { ...noun, head, article: 'none' };
  return {
    ...noun,
    head,
    article:
      type === 'name' && (/^他[端方面]/.test(key) || /^(?:群|残部|図面|上記.*)$/.test(key))
        ? 'the'
        : /^(?:室温|常温)$/.test(key)
          ? 'none'
          : undefined,
  };
}

/** The predicate that says what is claimed, as against one that only describes the noun. */
function bodyOf({ isClaim, reader }: Translator, chunk: Chunk): PredicateChunk | undefined {
  const last = chunk.dependents.filter(isPredicate).at(0);
  const marked = chunk.dependents.filter(isPredicate).find(({ characterises }) => characterises);
  if (marked || nounsOf(chunk, 'preamble').length > 0) return marked ?? last;
  if (
    chunk.head ||
    !isNoun(chunk) ||
    chunk.role !== 'bare' ||
    last?.link !== 'plain' ||
    !isFinal(reader, chunk)
  )
    return undefined;
  const isCited = nounsOf(chunk, 'modifier').some(
    ({ nominal }) => nominal.type === 'label' && nominal.key.startsWith('請求項'),
  );
  const isLong = last.comma || last.dependents.some((each) => isJoined(each) && each.comma);
  const says =
    HAVING.test(last.key) ||
    nounsOf(last, 'topic', 'subject').some(
      ({ role, comma, nominal }) => role === 'topic' || comma || nominal.determiner,
    );
  return !last.makes && (isCited || isLong || (isClaim && says)) ? last : undefined;
}

/** Whether the sentence ends with it. */
const isFinal = ({ text }: Reader, { end }: Chunk) => !/^[、;]/.test(text.slice(end));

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

/** 椀状に is "in a bowl shape", where the name alone would be "bowl-shaped". */
function asShape(translator: Translator, chunk: Chunk): Noun | undefined {
  if (!isNoun(chunk) || !/^[にを]$/.test(chunk.particle)) return undefined;
  const { key, span, signs } = chunk.nominal;
  const { reader } = translator;
  if (!/[^形性]状$/.test(key) || signs || reader.mainSense(key) || reader.input.lexis.standing(key))
    return undefined;
  const cut = span.end - 1;
  const like = bareNoun(translator, { type: 'name', key: key.slice(0, -1), span: { ...span, end: cut } });
  return {
    ...bareNoun(translator, chunk.nominal),
    head: reader.say('shape', { ...span, start: cut }),
    before: [withoutArticle(like)],
  };
}

function single(translator: Translator, chunk: Chunk, without: readonly Chunk[] = []): Noun {
  const nominal = nominalOf(chunk)!;
  if (isNoun(chunk) && chunk.place?.text === 'between' && nounsOf(chunk, 'conjunct').length === 0)
    nominal.plural = true;
  const body = bodyOf(translator, chunk);
  const senses = nominal.type === 'name' ? translator.reader.input.lexis.senses(nominal.key) : [];
  if (
    senses.length > 0 &&
    senses.every(({ pos }) => /^(?:adjective|adverb|prefix|phrase)$/.test(pos)) &&
    !nominal.key.endsWith('性')
  )
    translator.reader.doubt('literal');
  const isOwn = (each: Chunk) =>
    each !== body &&
    !without.includes(each) &&
    !(isNoun(each) && /^(?:conjunct|preamble|object)$/.test(each.role));
  const modifiers = (isNoun(chunk) ? chunk.dependents : chunk.dependents.filter(modifiesNominal)).filter(
    isOwn,
  );
  // "the end of the shaft that touches the plate" has its owner first.
  const owner = modifiers.findIndex((each) => isNoun(each) && each.particle === 'の' && isNamedPart(each));
  if (owner >= 0) modifiers.push(...modifiers.splice(owner, 1));
  const method =
    nounsOf(chunk, 'preamble').length === 0 ? asMethod(translator, nominal, modifiers.at(-1)) : undefined;
  // English has the nearest modifier first.
  let noun = (method ? modifiers.slice(0, -1) : modifiers).reduceRight(
    (built, each) => withModifier(translator, built, nominal, each),
    method ?? asShape(translator, chunk) ?? named(translator, chunk, nominal),
  );
  if (nominal.type === 'name' && !/^(?:一|他)[端方]/.test(nominal.key))
    noun.article ??= articleOf(translator, chunk, modifiers);
  if (nominal.key === 'もの' && noun.before!.length > 0 && !modifiers.some(({ kind }) => kind === 'adverb'))
    noun.article = 'a';
  if (nominal.aside) noun.after!.unshift(sequence('(', withoutArticle(translator.inner(nominal.aside)), ')'));
  if (nominal.trailer) noun.after!.push(nominal.trailer);
  if (nominal.amount && /^炭素(?:原子)?数$/.test(nominal.key))
    noun = {
      ...noun,
      article: 'none',
      before: [nominal.amount],
      head: translator.reader.say('carbon atoms', nominal.span),
    };
  else if (nominal.amount && PROPERTIES.test(nominal.key))
    noun = { ...noun, article: 'a', after: [...noun.after!, words('of'), nominal.amount] };
  else if (nominal.amount)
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
  const conjuncts = nounsOf(chunk, 'conjunct').filter((each) => !without.includes(each));
  const stated =
    nominalOf(chunk)!.type === 'clause' &&
    conjuncts.length === 0 &&
    chunk.dependents.filter((each) => !without.includes(each) && (isNoun(chunk) || modifiesNominal(each)));
  if (stated && isPredicate(stated.at(-1)))
    return sequence(
      ...stated.map((each) => (isPredicate(each) ? translator.fact(each, chunk) : translator.adjunct(each))),
    );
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
    (!outer.comma || (outer.particle === '' && PROPERTIES.test(nominalOf(items[0])!.key))) &&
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
  const isKnown =
    isShared &&
    (nominalOf(items[0])!.determiner?.text === 'the' || (!translator.isClaim && shared.some(isNamedPart)));
  const others = nominalOf(chunk)!.trailer?.text === 'and the like' ? nominalOf(chunk)!.trailer : undefined;
  if (others) nominalOf(chunk)!.trailer = undefined;
  const phrases = items.map((item) => nounPhrase(translator, item, [...without, ...items, ...shared]));
  const whole = list(others ? [...phrases, { ...others, text: 'the like' }] : phrases, joiner);
  const joined = isKnown ? mapNouns(whole, (noun) => ({ ...noun, article: 'the' })) : whole;
  if (shared.length > 0 && outer.particle === 'と') translator.reader.doubt('scope', 0.5);
  return shared.length > 0 ? followedBy(joined, ...shared.map((each) => translator.adjunct(each))) : joined;
}
