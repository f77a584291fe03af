// Japanese words depend on later ones, and the links never cross. So, going from the right, a chunk can depend only
// on the next chunk or on one that this leads up to.
import { headOfConjunct, isPartner } from './attach-lists.ts';
import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  nominalOf,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
} from './chunk.ts';
import { ACTIVITIES, AGENTS, PRESENTING, PROPERTIES, QUALITIES } from './grammar-words.ts';
import type { Reader } from './reader.ts';
import {
  closes,
  endOfChain,
  endOfRow,
  hasSubject,
  isBare,
  isElement,
  isHaving,
  isSubordinate,
} from './units.ts';

/** In chunks: it keeps the work linear in a very long segment. */
const REACH = 200;

function takesObject(predicate: PredicateChunk): boolean {
  const { type, passive, causative, sense, key } = predicate;
  if (type !== 'verb' || (passive && !causative) || nounsOf(predicate, 'object').length > 0) return false;
  return (
    key !== 'ある' &&
    key !== 'なる' &&
    (causative === true ||
      sense?.frame.transitive !== false ||
      !describesNoun(predicate) ||
      !!sense.frame.obj ||
      closes(predicate))
  );
}

/** A topic belongs to the main clause, or to the body of a claim or of an element with a preamble. */
function headOfTopic(predicates: PredicateChunk[], earlier: readonly Chunk[]) {
  const isMain = (predicate: PredicateChunk) => {
    const last = endOfChain(predicate);
    if (!last.head || last.characterises) return true;
    const noun = describesNoun(last) && endOfRow(last.head);
    if (!noun) return false;
    const isNamed = (each: Chunk) =>
      isNoun(each) &&
      /^(?:であって|において)$/.test(each.particle) &&
      each.nominal.key === nominalOf(noun)?.key;
    return (!noun.head && isNoun(noun)) || earlier.some(isNamed);
  };
  const main = predicates.filter(
    (each) => nounsOf(each, 'topic').length === 0 && (closes(each) || each.link === 'and') && isMain(each),
  );
  const free = predicates.filter((each) => !hasSubject(each) && closes(each));
  return (
    main.find(
      (each) =>
        !hasSubject(each) || each.type !== 'verb' || each.passive || each.modal || each.key === 'ある',
    ) ??
    main.at(0) ??
    free.at(-1) ??
    predicates.at(-1)
  );
}

function headOfArgument(noun: NounChunk, predicates: PredicateChunk[]) {
  const fitting = predicates.filter((each) => {
    if (noun.role === 'object') return takesObject(each);
    if (noun.role === 'subject') return !hasSubject(each) && !isBare(each);
    const isTaken = nounsOf(each, 'oblique').some(
      ({ particle, place }) => particle === noun.particle && !place === !noun.place,
    );
    const isCompared =
      /^より|^と$/.test(noun.particle) ||
      (each.sense?.frame.at !== undefined && /^に(?:対して?)?$/.test(noun.particle));
    return !isTaken && (!isBare(each) || isCompared);
  });
  const causing =
    noun.comma &&
    noun.particle === 'に' &&
    AGENTS.test(noun.nominal.key) &&
    fitting.findLast(({ causative }) => causative);
  if (causing) return causing;
  const isFar = noun.comma && !noun.closesList;
  const far =
    isFar || noun.topical
      ? fitting.find((each) => closes(each) && (!noun.topical || !isSubordinate(each)))
      : undefined;
  // A subject skips a short clause about a noun, unless it can be that clause's only use.
  const near =
    noun.role === 'subject'
      ? fitting
          .filter(
            (each) =>
              each.type !== 'adjective' ||
              !describesNoun(each) ||
              closes(each) ||
              PROPERTIES.test(noun.nominal.key),
          )
          .find(
            (each) =>
              !describesNoun(each) ||
              closes(each) ||
              nounsOf(each, 'object').length === 0 ||
              fitting.length === 1,
          )
      : undefined;
  const manner = fitting[0]?.link === 'manner' || fitting[0]?.word.text === 'so';
  return far ?? near ?? (manner && noun.place ? fitting[1] : undefined) ?? fitting.at(0) ?? predicates.at(0);
}

function headOfClause(
  reader: Reader,
  clause: PredicateChunk,
  predicates: PredicateChunk[],
  earlier: readonly Chunk[],
) {
  const candidates = predicates.filter(
    (each) =>
      !isBare(each) &&
      !(
        each.type === 'adjective' &&
        each.dependents.length === 0 &&
        describesNoun(each) &&
        !closes(each) &&
        clause.type !== 'adjective'
      ),
  );
  if (!clause.comma) return candidates.at(0) ?? predicates.at(0);
  const own = earlier
    .slice(earlier.findLastIndex((each) => isPredicate(each) && each.comma) + 1)
    .filter(isNoun)
    .findLast(({ role }) => role === 'subject' || role === 'topic');
  const closing = candidates.find(
    (each) =>
      closes(each) &&
      (clause.link !== 'and' || each.link !== 'clause' || !hasSubject(each) || own?.role === 'subject'),
  );
  if (clause.link !== 'and' || !closing) return closing ?? candidates.at(-1);
  // In Aに設けられ、Bを支えるCを備える, both verbs describe C.
  const inner = candidates.find(
    (each) => describesNoun(each) && each.head && endOfRow(each.head).head === closing,
  );
  if (inner && PRESENTING.test(closing.key) && !hasSubject(closing) && closing.dependents.length <= 2)
    return inner;
  const follows = earlier.at(-1);
  const isSure =
    !isHaving(clause) &&
    isHaving(closing) &&
    !hasSubject(closing) &&
    !(isNoun(follows) && follows.closesList);
  if (inner && isSure) reader.doubts += 0.3;
  return inner && isSure && !hasSubject(inner) ? inner : closing;
}

function headOfModifier(chunk: Chunk, nouns: Chunk[]) {
  const first = nouns.at(0);
  if (!first) return undefined;
  if (isPredicate(chunk) && chunk.characterises) return nouns.at(-1);
  const isClaimed = isNoun(chunk) && chunk.nominal.type === 'label' && chunk.word.text === 'according to';
  if (isClaimed) return endOfRow(first);
  if (chunk.comma && isPredicate(chunk))
    return nouns.find((each) => isElement(each) || !each.head) ?? endOfRow(first);
  const skips = (noun: Chunk): boolean => {
    if (!isNoun(noun) || noun.role !== 'modifier' || !nominalOf(noun.head)) return false;
    const { type, key, determiner } = noun.nominal;
    if (type === 'quantity' || type === 'label' || (QUALITIES.test(key) && key.length > 2)) return true;
    if (!isPredicate(chunk))
      return isNoun(chunk) && /^(?:according to|in|for|by)$/.test(chunk.word.text) && noun.particle === 'の';
    const isMethod =
      ACTIVITIES.test(nominalOf(noun.head)!.key) &&
      nounsOf(chunk, 'object').length + chunk.dependents.length > 0 &&
      !noun.head!.head;
    return (
      determiner?.text === 'the' ||
      isMethod ||
      noun.particle !== 'の' ||
      (chunk.link === 'purpose' && !noun.nominal.signs)
    );
  };
  return nouns.find((noun) => !skips(noun)) ?? first;
}

/** A preamble belongs to the noun that names the same thing again. */
function headOfPreamble({ nominal: { key } }: NounChunk, chain: Chunk[]) {
  const isSame = (other: Chunk) => {
    const name =
      isNoun(other) &&
      (!other.head || isElement(other) || other.role === 'object') &&
      other.dependents.some(isPredicate) &&
      other.nominal.key;
    return !!name && (name.endsWith(key) || key.endsWith(name));
  };
  return chain.find(isSame);
}

function headOf(reader: Reader, chunk: Chunk, chain: Chunk[], earlier: readonly Chunk[]): Chunk | undefined {
  const [predicates, nouns] = [chain.filter(isPredicate), chain.filter(nominalOf)];
  if (chunk.kind === 'unknown' || chunk.kind === 'aside') return chain[0];
  if (isNoun(chunk) && (chunk.role === 'preamble' || (chunk.particle === 'において' && chunk.comma))) {
    const last = chain.at(-1);
    const named =
      headOfPreamble(chunk, chain) ??
      (chunk.role === 'preamble' && isNoun(last) && last.role === 'bare' ? last : undefined);
    if (named) chunk.role = 'preamble';
    if (named || chunk.role === 'preamble') return named ?? predicates.find(closes);
  }
  if (describesNoun(chunk))
    return headOfModifier(chunk, nouns) ?? (isPredicate(chunk) ? undefined : chain[0]);
  if (isPredicate(chunk)) return headOfClause(reader, chunk, predicates, earlier);
  if (!isNoun(chunk)) {
    const isDegree = /^(?:more|most|very|extremely|relatively|substantially)$/.test(chunk.word.text);
    const verb = predicates.find((each) =>
      chunk.comma ? closes(each) && !isSubordinate(each) : isDegree || !isBare(each),
    );
    return isDegree && !chunk.comma ? chain[0] : (verb ?? chain.at(-1));
  }
  if (isPartner(chunk, chain)) {
    reader.drop(chunk.word);
    Object.assign(chunk, { role: 'oblique', word: { ...chunk.word, text: '' } });
  }
  if (chunk.role === 'bare' && chunk.nominal.type !== 'quantity' && nouns.length > 0)
    chunk.role = chunk.comma ? 'conjunct' : nominalOf(chain[0]) ? 'modifier' : 'bare';
  if (chunk.role === 'bare' && chunk.comma && nominalOf(chain[0])?.type === 'quantity')
    chunk.role = 'conjunct';
  if (chunk.role === 'modifier') return chain[0];
  if (chunk.role === 'conjunct') return headOfConjunct(reader, chunk, chain, earlier.at(-1)) ?? chain[0];
  return (
    (chunk.role === 'topic' ? headOfTopic(predicates, earlier) : headOfArgument(chunk, predicates)) ??
    (chunk.role === 'oblique' ? nouns.at(-1) : undefined)
  );
}

/** Links the chunks, and gives those that depend on none. A whole sentence has one. */
export function attach(reader: Reader, chunks: readonly Chunk[]): Chunk[] {
  for (let i = chunks.length - 2; i >= 0; i--) {
    const chain: Chunk[] = [];
    for (let next: Chunk | undefined = chunks[i + 1]; next && chain.length < REACH; next = next.head)
      chain.push(next);
    const chunk = chunks[i];
    chunk.head = headOf(reader, chunk, chain, chunks.slice(Math.max(0, i - REACH), i));
    chunk.head?.dependents.unshift(chunk);
    // The more heads that it could have, the likelier a wrong one.
    const rivals = chain.filter((each) => each.kind === chunk.head?.kind).length - 1;
    if (rivals > 0) reader.doubts += (chunk.comma ? 0.08 : 0.03) * Math.min(rivals, 3);
  }
  return chunks.filter(({ head }) => !head);
}
