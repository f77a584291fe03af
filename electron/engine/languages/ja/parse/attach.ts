// Japanese words depend on later ones, and the links never cross. So, going from the right, a chunk can depend only
// on the next chunk or on one that this leads up to.
import { headOfArgument, headOfTopic } from './attach-arguments.ts';
import { headOfConjunct, isPartner } from './attach-lists.ts';
import { headOfModifier } from './attach-modifiers.ts';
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
import { FACTS, PARTS, PROPERTIES } from './grammar-words.ts';
import type { Reader } from './reader.ts';
import {
  closes,
  endOfList,
  endOfRow,
  hasSubject,
  isBare,
  isElement,
  isHaving,
  isResult,
  isSubordinate,
  pastPresenting,
} from './units.ts';

/** In chunks: it keeps the work linear in a very long segment. */
const REACH = 200;

function headOfClause(
  reader: Reader,
  clause: PredicateChunk,
  predicates: PredicateChunk[],
  earlier: readonly Chunk[],
) {
  const candidates = predicates.filter(
    (each) =>
      !isBare(each) &&
      !isResult(each) &&
      !(
        each.type === 'adjective' &&
        each.dependents.length === 0 &&
        describesNoun(each) &&
        !closes(each) &&
        clause.type !== 'adjective'
      ),
  );
  if (clause.key === '関する' && clause.link === 'and')
    return predicates.findLast((each) => !describesNoun(each) || !each.head);
  if (!clause.comma) {
    const [near, next] = (
      clause.link === 'manner' && predicates[0]?.start === clause.end ? predicates : candidates
    ) as (PredicateChunk | undefined)[];
    // In 加熱して硬化した樹脂を除く, either verb may go on from the first.
    const isInner =
      near && next && describesNoun(near) && !closes(near) && nominalOf(near.head)?.type !== 'clause';
    if (isInner && clause.link !== 'manner' && near.dependents.length > 0) reader.doubt('reach', 0.4);
    // 生成された and 得られた start afresh from what was just done.
    const isAfresh =
      isInner &&
      clause.link === 'and' &&
      near.past &&
      near.dependents.length === 0 &&
      !clause.passive &&
      near.passive;
    return (isAfresh ? next : near) ?? predicates.at(0);
  }
  const own = earlier
    .slice(earlier.findLastIndex((each) => isPredicate(each) && each.comma) + 1)
    .filter(isNoun)
    .findLast(({ role }) => role === 'subject' || role === 'topic');
  // What is called a problem or an advantage starts with the sentence.
  const stated = candidates.find(
    (each) => each.link === 'plain' && each.word.from && FACTS.test(nominalOf(each.head)?.key ?? ''),
  );
  const closing = candidates.find(
    (each) =>
      each === stated ||
      (closes(each) &&
        (clause.link !== 'and' || each.link !== 'clause' || !hasSubject(each) || own?.role === 'subject')),
  );
  if (!closing) return candidates.at(-1);
  const presented = pastPresenting(closing, candidates);
  if (presented !== closing && !/^(?:in order|so|but)$/.test(clause.word.text)) return presented;
  // In …と、弁が開いてガスを排出する, the condition comes before both.
  if (clause.link !== 'and')
    return candidates.find((each) => each.head === closing && each.link === 'and') ?? closing;
  const design =
    closing.key === '構成' &&
    !clause.passive &&
    candidates.find((each) => each.head === closing && each.link === 'adverbial');
  if (design && !isHaving(clause) && clause.type === 'verb') return design;
  if (isSubordinate(closing)) reader.doubt('reach', 0.6);
  // What is said to be possible, or is made a noun of, may start at this clause.
  if (
    closing.governor ??
    candidates
      .slice(0, candidates.indexOf(closing))
      .some((each) => isSubordinate(each) || nominalOf(each.head)?.type === 'clause')
  )
    reader.doubt('reach', 0.5);
  // In Aに設けられ、Bを支えるCを備える, both verbs describe C.
  const inner = candidates.find(
    (each) => describesNoun(each) && each.head && endOfRow(each.head).head === closing,
  );
  // 一端が…し、他端が…するX tells of two parts of X.
  const isOfPart = (noun?: NounChunk) =>
    noun?.role === 'subject' &&
    !(noun.nominal.determiner ?? noun.nominal.signs) &&
    (PARTS.test(noun.nominal.key) || PROPERTIES.test(noun.nominal.key));
  if (inner && isOfPart(own) && isOfPart(nounsOf(inner, 'subject').at(0))) return inner;
  const follows = earlier.at(-1);
  const isSure =
    !isHaving(clause) &&
    isHaving(closing) &&
    !hasSubject(closing) &&
    !(isNoun(follows) && follows.closesList);
  if (inner && !isHaving(clause) && inner.dependents.length > 0) reader.doubt('reach', isSure ? 0.5 : 0.3);
  return inner && isSure && !hasSubject(inner) ? inner : closing;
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

const isSaidOf = ({ nominal }: NounChunk, next: Chunk | undefined) =>
  isPredicate(next) &&
  next.link === 'plain' &&
  !hasSubject(next) &&
  (next.key === 'ある' ||
    (PROPERTIES.test(nominal.key) &&
      !nominal.signs &&
      !nominal.determiner &&
      /い$|^(?:異なる|優れる|良好)$/.test(next.key) &&
      (nominal.key.endsWith('性') || !PROPERTIES.test(nominalOf(next.head)?.key ?? ''))));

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
  // Inside a clause, の can stand for が: 濃度の低い溶液.
  if (
    isNoun(chunk) &&
    chunk.particle === 'の' &&
    !chunk.place &&
    isSaidOf(
      chunk,
      chain.find(({ kind }) => kind !== 'adverb'),
    )
  ) {
    reader.drop(chunk.word);
    Object.assign(chunk, { role: 'subject', word: { ...chunk.word, text: '' } });
    return predicates[0];
  }
  if (describesNoun(chunk))
    return headOfModifier(reader, chunk, nouns) ?? (isPredicate(chunk) ? undefined : chain[0]);
  if (isPredicate(chunk)) return headOfClause(reader, chunk, predicates, earlier);
  if (chunk.kind === 'count') return predicates.at(0);
  if (!isNoun(chunk)) {
    if (
      /^(?:for example|at least|particularly|especially)$/.test(chunk.word.text) &&
      isNoun(chain[0]) &&
      chain[0].role !== 'topic' &&
      !predicates.some((each) => each.key === '関する' && each === endOfList(chain[0]).head) &&
      !chunk.comma
    )
      return endOfRow(chain[0]);
    const isDegree = /^(?:more|most|very|extremely|relatively|substantially)$/.test(chunk.word.text);
    const verb = predicates.find((each) =>
      chunk.comma
        ? closes(each) && !isSubordinate(each)
        : isDegree ||
          !(
            isBare(each) ||
            (describesNoun(each) &&
              !closes(each) &&
              each !== chain[0] &&
              (each.type !== 'verb' || chunk.word.text === 'further'))
          ),
    );
    if (isDegree && !chunk.comma) return chain[0];
    return verb ? (chunk.comma ? pastPresenting(verb, predicates) : verb) : chain.at(-1);
  }
  if (isPartner(chunk, chain, earlier)) {
    reader.drop(chunk.word);
    Object.assign(chunk, { role: 'oblique', word: { ...chunk.word, text: '' } });
  }
  if (chunk.role === 'bare' && chunk.nominal.type !== 'quantity' && nouns.length > 0)
    chunk.role = chunk.comma ? 'conjunct' : nominalOf(chain[0]) ? 'modifier' : 'bare';
  if (chunk.role === 'modifier') reader.doubt('stray');
  if (chunk.role === 'bare' && chunk.comma && nominalOf(chain[0])?.type === 'quantity')
    chunk.role = 'conjunct';
  if (chunk.role === 'modifier') return chain[0];
  // In AをBとしてCを削る, A belongs to no verb.
  const use = chunk.role === 'object' && isNoun(chain[0]) ? endOfRow(chain[0]) : undefined;
  if (
    isNoun(use) &&
    use.particle === 'として' &&
    (!isPredicate(use.head) || use.comma || (use.head.passive ?? nounsOf(use.head, 'object').length > 0))
  )
    return use;
  if (chunk.role === 'conjunct') return headOfConjunct(reader, chunk, chain, earlier.at(-1)) ?? chain[0];
  return (
    (chunk.role === 'topic'
      ? headOfTopic(reader, predicates, earlier)
      : headOfArgument(reader, chunk, predicates, earlier)) ??
    (chunk.role === 'oblique' ? nouns.at(-1) : undefined)
  );
}

function isWellPlaced(chunk: Chunk, head: Chunk): boolean {
  if (chunk.kind === 'unknown' || chunk.kind === 'aside') return false;
  if (describesNoun(chunk) || (isNoun(chunk) && chunk.role === 'conjunct'))
    return nominalOf(head) !== undefined;
  return (
    isPredicate(head) ||
    chunk.kind === 'adverb' ||
    (isNoun(chunk) && /^(?:preamble|object)$/.test(chunk.role))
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
    if (chunk.head && !isWellPlaced(chunk, chunk.head)) reader.doubt('stray');
  }
  return chunks.filter(({ head }) => !head);
}
