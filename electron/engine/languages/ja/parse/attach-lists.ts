import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  nominalOf,
  type NounChunk,
  type PredicateChunk,
} from './chunk.ts';
import type { Reader } from './reader.ts';
import { closes, isElement, isHaving } from './units.ts';

function likeness(noun: NounChunk, other: Chunk, previous: Chunk | undefined): number {
  const [a, b] = [noun.nominal, nominalOf(other)!];
  const isPaired = noun.particle === 'と' && isNoun(other) && (other.particle === 'と' || other.closesList);
  const isOwned =
    noun.particle === 'と' &&
    noun.comma &&
    isNoun(other) &&
    other.role === 'object' &&
    isHaving(other.head) &&
    closes(other.head as PredicateChunk);
  return (
    (isPaired && (other.closesList || !other.comma) ? 2.5 : 0) +
    (isOwned ? 50 : 0) +
    (a.key.slice(-2) === b.key.slice(-2) ? 3.5 : a.key.at(-1) === b.key.at(-1) ? 2 : 0) +
    (a.type === b.type ? 0 : -1.5) +
    // Nothing is listed with itself.
    (a.key === b.key &&
    a.signs?.text === b.signs?.text &&
    other.dependents.length === 0 &&
    !describesNoun(previous ?? noun)
      ? -4
      : 0) +
    (!a.signs === !b.signs ? 0 : -1.2) +
    (!a.amount === !b.amount ? 0 : -1.2) +
    (previous && describesNoun(previous) && other.dependents.some(describesNoun) ? 1.3 : 0) +
    (noun.comma && isNoun(other) && other.role === 'modifier' && !/^(?:such as|of)$/.test(other.word.text)
      ? -1.2
      : 0)
  );
}

export function headOfConjunct(reader: Reader, noun: NounChunk, chain: Chunk[], previous: Chunk | undefined) {
  const stop = isElement(noun) ? -1 : chain.findIndex((each) => isPredicate(each) && !describesNoun(each));
  const nouns = chain.slice(0, stop < 0 ? undefined : stop + 1).filter(nominalOf);
  const element =
    noun.particle === 'と' &&
    noun.comma &&
    nouns.find(
      (each) =>
        isNoun(each) &&
        ((each.particle === 'と' && each.comma) ||
          (each.closesList && (!nouns.some(isElement) || isElement(each)))),
    );
  if (element) return element;
  const scores = nouns.map((other, i) => likeness(noun, other, previous) - i);
  const best = Math.max(...scores);
  if (scores.filter((score) => score > best - 1.1).length > 1) reader.doubts += 0.4;
  return nouns[scores.indexOf(best)] as Chunk | undefined;
}

/** Whether と means "with": a verb or adjective follows, and no second と pairs it. */
export function isPartner(noun: NounChunk, chain: Chunk[]): boolean {
  if (noun.particle !== 'と' || noun.role !== 'conjunct') return false;
  const next = chain.find((each) => each.kind !== 'adverb');
  if (isPredicate(next) && !noun.comma)
    return (
      next.type !== 'copula' &&
      (next.sense?.frame.with !== undefined ||
        !describesNoun(next) ||
        !next.head ||
        /^(?:する|なる|いう|呼ぶ|称する)$/.test(next.key))
    );
  const verb = chain.find(isPredicate);
  const isPaired = chain.some((each) => isNoun(each) && (each.particle === 'と' || each.closesList));
  return (
    !isPaired &&
    verb?.sense?.frame.with !== undefined &&
    isNoun(next) &&
    next.role === 'oblique' &&
    next.particle !== 'に'
  );
}
