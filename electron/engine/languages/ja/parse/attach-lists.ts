import {
  type Chunk,
  describesNoun,
  isNoun,
  isPredicate,
  nominalOf,
  type NounChunk,
  type PredicateChunk,
} from './chunk.ts';
import { MUTUAL, NAMING, PROPERTIES } from './grammar-words.ts';
import { qualityOf } from './qualities.ts';
import type { Reader } from './reader.ts';
import { closes, isElement, isHaving } from './units.ts';

function likeness(noun: NounChunk, other: Chunk, previous: Chunk | undefined): number {
  const [a, b] = [noun.nominal, nominalOf(other)!];
  const isPaired = noun.particle === 'と' && isNoun(other) && (other.particle === 'と' || other.closesList);
  // と、を closes a list whose other と have commas too.
  const isLooser = isPaired && !noun.comma && other.end - other.nominalEnd > 2 && other.role === 'object';
  const isOwned =
    noun.particle === 'と' &&
    noun.comma &&
    isNoun(other) &&
    other.role === 'object' &&
    isHaving(other.head) &&
    closes(other.head as PredicateChunk);
  return (
    (isPaired && !isLooser ? (other.closesList ? 4.5 : other.comma ? 0 : 2.5) : 0) +
    (isOwned ? 50 : 0) +
    (a.key.slice(-2) === b.key.slice(-2) ? 3.5 : a.key.at(-1) === b.key.at(-1) ? 2 : 0) +
    (a.type === b.type ? 0 : a.type === 'clause' ? -20 : -1.5) +
    // Nothing is listed with itself.
    (a.key === b.key &&
    a.signs?.text === b.signs?.text &&
    other.dependents.length === 0 &&
    !describesNoun(previous ?? noun)
      ? -7
      : 0) +
    (!a.signs === !b.signs ? 0 : -1.2) +
    (!a.amount === !b.amount ? 0 : -1.2) +
    // A measure is listed with measures, and a thing with things.
    (PROPERTIES.test(a.key) === PROPERTIES.test(b.key) ? 0 : -1.2) +
    (a.determiner && a.determiner.text === b.determiner?.text ? 0.8 : 0) +
    // What a clause describes is listed with the next such noun, and not with a noun inside that clause.
    (isPredicate(previous) &&
    describesNoun(previous) &&
    previous.link === 'purpose' &&
    other.dependents.some((each) => isPredicate(each) && each.link === 'purpose')
      ? 3
      : 0) +
    (previous &&
    describesNoun(previous) &&
    other.dependents.some((each) => describesNoun(each) && each.kind === previous.kind)
      ? 1.3
      : 0) +
    (b.trailer?.text === 'thereof' ? 4 : 0) +
    // What a whole claim describes is seldom one of a list.
    (!other.head && isNoun(other) && other.role === 'bare' && other.dependents.some(isPredicate) ? -2 : 0) +
    (noun.comma && isNoun(other) && other.role === 'modifier' && !/^(?:such as|of)$/.test(other.word.text)
      ? -1.2
      : 0)
  );
}

/** A conjunction with no comma does not reach over one. */
const isCutOff = (noun: NounChunk, other: Chunk): boolean =>
  !noun.comma &&
  noun.particle !== '並びに' &&
  other.dependents.some((each) => isPredicate(each) && each.comma);

/** In A及びBを含むC, A is seldom listed with C, unless a clause describes it too or B looks back to something. */
function leavesClause(noun: NounChunk, near: Chunk, previous: Chunk | undefined): boolean {
  const isPlain = noun.comma ? noun.particle === '' : noun.particle !== '並びに';
  const looksBack = !noun.nominal.determiner && nominalOf(near)!.determiner?.text === 'the';
  return isPlain && !looksBack && !(isPredicate(previous) && describesNoun(previous));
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
  if (nouns.length === 0) return undefined;
  const clauseEnd = chain.find(isPredicate)?.end ?? Infinity;
  const scores = nouns.map(
    (other, i) =>
      likeness(noun, other, previous) +
      // In A、B及びC, the comma stands for the conjunction.
      (i === 0 &&
      noun.particle === '' &&
      isNoun(other) &&
      other.role === 'conjunct' &&
      other.particle !== 'と'
        ? 4
        : 0) -
      i -
      (isCutOff(noun, other) ? 3 : 0) -
      (isNoun(other) && qualityOf(reader, other) && !reader.sense(noun.nominal.key, 'adjective') ? 3 : 0) -
      (other.start >= clauseEnd && leavesClause(noun, nouns[0], previous) ? 2.5 : 0),
  );
  const best = Math.max(...scores);
  const second = Math.max(...scores.filter((_, i) => i !== scores.indexOf(best)));
  reader.doubt('scope', Math.max(0, 1 - (best - second) / 2.5));
  // Whether what describes the first describes them all is seldom plain.
  if (isPredicate(previous) && describesNoun(previous)) reader.doubt('scope', 0.4);
  return nouns[scores.indexOf(best)] as Chunk | undefined;
}

const isMutual = ({ key, sense }: PredicateChunk) => sense?.frame.with !== undefined || MUTUAL.test(key);

/** Whether と means "with": a verb or adjective follows, and no second と pairs it. */
export function isPartner(noun: NounChunk, chain: Chunk[], earlier: readonly Chunk[]): boolean {
  if (noun.particle !== 'と' || noun.role !== 'conjunct') return false;
  if (chain[0].kind === 'adverb' && chain[0].word.text === 'integrally' && !noun.comma) return true;
  const next = chain.find((each) => each.kind !== 'adverb');
  if (isPredicate(next) && !noun.comma)
    return (
      next.type !== 'copula' &&
      (isMutual(next) ||
        !describesNoun(next) ||
        !next.head ||
        NAMING.test(next.key) ||
        /^(?:する|なる|できる)$/.test(next.key))
    );
  const verb = chain.find(isPredicate);
  if (!verb) return false;
  const nouns = chain.slice(0, chain.indexOf(verb)).filter(isNoun);
  const last = nouns.at(-1);
  if (!isMutual(verb) || nouns.some((each) => each.particle === 'と' || each.closesList)) return false;
  if (noun.comma)
    return (
      !chain.some((each) => isNoun(each) && (isElement(each) || each.closesList)) &&
      !earlier.some(isElement) &&
      (!last || last.role === 'oblique')
    );
  return (
    last?.role === 'oblique' && !last.place && (last.particle !== 'に' || last.nominal.key.endsWith('方向'))
  );
}
