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
import {
  AGENTS,
  COMPARING,
  FACTS,
  MOVING,
  MUTUAL,
  PROPERTIES,
  SITUATIONS,
  SUPPOSING,
} from './grammar-words.ts';
import { isAction } from './qualities.ts';
import type { Reader } from './reader.ts';
import {
  closes,
  endOfChain,
  endOfRow,
  hasSubject,
  isBare,
  isResult,
  isSubordinate,
  pastPresenting,
} from './units.ts';

/** The chunks of the clause so far. */
const clauseOf = (earlier: readonly Chunk[]) =>
  earlier.slice(earlier.findLastIndex((each) => isPredicate(each) && each.comma && each.link === 'and') + 1);
const hasRole = (chunks: readonly Chunk[], role: NounChunk['role']) =>
  chunks.some((each) => isNoun(each) && each.role === role);
/** A clause inside a noun phrase, which a word before it may pass over. */
const isInner = (predicate: PredicateChunk) => describesNoun(predicate) && !closes(predicate);

const isOfElement = (predicate: PredicateChunk) => {
  const last = endOfChain(predicate);
  const noun = describesNoun(last) && last.head && endOfRow(last.head);
  return !!noun && isNoun(noun) && !!noun.head && noun.role !== 'preamble';
};

function takesObject(predicate: PredicateChunk): boolean {
  const { type, passive, causative, sense, key } = predicate;
  if (type !== 'verb' || (passive && !causative) || nounsOf(predicate, 'object').length > 0) return false;
  return (
    key !== 'ある' &&
    key !== 'なる' &&
    (causative === true ||
      sense?.frame.transitive !== false ||
      !isInner(predicate) ||
      !!sense.frame.obj ||
      MOVING.test(sense.english))
  );
}

/** A topic belongs to the main clause, or to the body of a claim or of an element with a preamble. */
export function headOfTopic(reader: Reader, predicates: PredicateChunk[], earlier: readonly Chunk[]) {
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
  // In XはAが動くとBし、…, the clause with its own subject is passed over.
  const free = main.find(
    (each) =>
      !hasSubject(each) ||
      each.type !== 'verb' ||
      each.passive ||
      each.modal ||
      /^(?:ある|なる|異なる)$/.test(each.key) ||
      nounsOf(each, 'object').length === 0,
  );
  // In Xは…と考えられる, X is not what considers.
  const supposed =
    free?.passive &&
    SUPPOSING.test(free.key) &&
    predicates.find((each) => each.head === free && each.link === 'complement' && !hasSubject(each));
  if (free) return supposed || free;
  reader.doubt('reach');
  return main.at(0) ?? predicates.findLast((each) => !hasSubject(each) && closes(each)) ?? predicates.at(-1);
}

function headOfObject(
  reader: Reader,
  noun: NounChunk,
  predicates: PredicateChunk[],
  earlier: readonly Chunk[],
) {
  const [near, next] = predicates.filter(takesObject);
  if (!near) reader.doubt('stray');
  if (!near || !next || !isInner(near)) return near;
  // In 量を表1に示す値に変える, the table shows the value.
  if (near.key === '示す' && nounsOf(near, 'oblique').some(({ nominal }) => nominal.type === 'label'))
    return next;
  if (noun.comma && !noun.closesList) return predicates.filter(takesObject).find(closes) ?? next;
  // The next verb needs an object too, and none is left for it.
  const wants =
    next.sense?.frame.transitive &&
    !next.sense.frame.intransitive &&
    !next.sense.frame.state &&
    !isInner(next) &&
    !next.dependents.some((each) => isPredicate(each) && (each.link === 'complement' || each.link === 'and'));
  if (!wants || hasRole(clauseOf(earlier), 'object') || MUTUAL.test(next.key) || next.sense?.frame.obj)
    return near;
  reader.doubt('reach', 0.6);
  return near.link === 'plain' &&
    (near.modal ?? near.sense?.frame.transitive === false) &&
    nounsOf(next, 'oblique').length > 0
    ? next
    : near;
}

function headOfSubject(
  reader: Reader,
  noun: NounChunk,
  predicates: PredicateChunk[],
  earlier: readonly Chunk[],
) {
  const fitting = predicates.filter(
    (each) =>
      !hasSubject(each) &&
      !isBare(each) &&
      !isResult(each) &&
      (each.link !== 'manner' || each.type === 'adjective' || !each.head),
  );
  // A subject that is still waiting takes the outer clause.
  const clause = clauseOf(earlier);
  const isOuterTaken =
    hasRole(earlier, 'topic') || clause.some((each) => isNoun(each) && each.role === 'subject' && each.comma);
  if (noun.comma && !noun.closesList) {
    const far = fitting.filter(
      (each) => !isInner(each) && (closes(each) || each.link === 'and' || isOuterTaken),
    );
    const main = isOuterTaken ? undefined : far.find((each) => !isSubordinate(each));
    if (main && far[0] !== main) reader.doubt('reach', 0.7);
    const stated = fitting.find((each) => nominalOf(each.head)?.type === 'clause');
    return (
      (stated && stated.start < (far.at(0)?.start ?? Infinity) ? stated : undefined) ??
      far.at(0) ??
      fitting.at(0)
    );
  }
  const { key, signs } = noun.nominal;
  const suits = (each: PredicateChunk) => {
    if (!isInner(each)) return true;
    const described = nominalOf(each.head);
    if (
      !described ||
      described.type === 'clause' ||
      FACTS.test(described.key) ||
      (SITUATIONS.test(described.key) && !AGENTS.test(described.key))
    )
      return true;
    if (each.type === 'copula' && each.nominal!.type === 'quantity') return true;
    const outer = fitting[fitting.indexOf(each) + 1] as PredicateChunk | undefined;
    if (outer?.key === '提供' && !signs && !AGENTS.test(key) && noun.nominal.type === 'name') return true;
    // Neither a measure nor a change provides or extracts anything.
    const isAbstract =
      !signs && (PROPERTIES.test(key) || (each.type !== 'verb' && isAction(reader, noun.nominal)));
    if (
      outer &&
      isAbstract &&
      !each.passive &&
      nounsOf(outer, 'object').length > 0 &&
      (each.type !== 'verb' || COMPARING.test(each.key))
    )
      return true;
    if (each.type !== 'verb')
      return (
        PROPERTIES.test(key) ||
        each.dependents.length > 0 ||
        !(signs ?? (AGENTS.test(key) || PROPERTIES.test(described.key) || !isOuterTaken))
      );
    if (isOuterTaken && !(outer && isSubordinate(outer))) return true;
    // 温度が設定された値を超える compares two measures.
    if (outer && each.passive && PROPERTIES.test(key) && /(?:値|範囲|条件|基準)$/.test(described.key))
      return false;
    // An object leaves the described noun to be the subject, and so does a verb that takes none.
    if (outer) reader.doubt('reach', 0.4);
    return (
      !outer ||
      (nounsOf(each, 'object').length === 0 &&
        (each.dependents.length === 0 ||
          (!each.passive && !!each.sense?.frame.transitive && !MUTUAL.test(each.key))))
    );
  };
  return fitting.find(suits) ?? fitting.at(0);
}

function headOfOblique(reader: Reader, noun: NounChunk, predicates: PredicateChunk[], isFirst: boolean) {
  const { particle, place, comma, topical } = noun;
  const isGoal = /^[にへ]$/.test(particle);
  const fitting = predicates.filter((each) => {
    const isTaken = nounsOf(each, 'oblique').some(
      (other) =>
        other.particle === particle && !other.place === !place && !other.nominal.key.endsWith('方向'),
    );
    const frame = each.sense?.frame;
    const isGoverned =
      /^より|^と$|比/.test(particle) ||
      ((frame?.at ?? frame?.with) !== undefined && /^に(?:対して?)?$|^から$/.test(particle));
    const isAttribute = each.type !== 'verb' && isInner(each) && !hasSubject(each);
    return !isTaken && (isGoverned || !(isBare(each) || isResult(each) || isAttribute));
  });
  const causing =
    comma &&
    particle === 'に' &&
    AGENTS.test(noun.nominal.key) &&
    fitting.findLast(({ causative }) => causative);
  if (causing) return causing;
  const setsScene = topical || (isFirst && comma && !isGoal);
  if ((comma && !noun.closesList) || topical) {
    const far = fitting.find((each) =>
      setsScene
        ? !isSubordinate(each) &&
          !isInner(each) &&
          (closes(each) || each.link === 'and') &&
          !(topical && isOfElement(each))
        : closes(each) || (each.link === 'and' && closes(endOfChain(each))),
    );
    if (far && far !== fitting[0] && !setsScene) reader.doubt('reach', 0.25);
    if (far) return particle === 'で' && !topical ? pastPresenting(far, predicates) : far;
  }
  const [near, next] = fitting as (PredicateChunk | undefined)[];
  if (!near || !next) return near;
  if ((near.link === 'manner' || near.word.text === 'so') && place) return next;
  const isApart = near.dependents.some(isNoun);
  if (near.link === 'manner' && isGoal && next.sense?.frame.state && isApart) return next;
  if (!isInner(near)) return near;
  const takes = ({ sense, key }: PredicateChunk) => sense?.frame.at !== undefined || MUTUAL.test(key);
  if (isGoal && takes(next) && (!takes(near) || (isApart && /^(?:示す|含む|有する)$/.test(near.key)))) {
    reader.doubt('reach', 0.4);
    return next;
  }
  if (isApart || (!isGoal && near.past)) reader.doubt('reach', 0.3);
  return near;
}

/** The predicate that a noun with its particle belongs to. */
export function headOfArgument(
  reader: Reader,
  noun: NounChunk,
  predicates: PredicateChunk[],
  earlier: readonly Chunk[],
) {
  const head =
    noun.role === 'object'
      ? headOfObject(reader, noun, predicates, earlier)
      : noun.role === 'subject'
        ? headOfSubject(reader, noun, predicates, earlier)
        : headOfOblique(
            reader,
            noun,
            predicates,
            !earlier.some((each) => each.comma && each.kind !== 'adverb'),
          );
  return head ?? predicates.at(0);
}
