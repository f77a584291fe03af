// What speaks against a reading. The confidence weighs each clue.
import { descendants, type Edge } from '../../common/chart.ts';
import { firstOf, lacksObject, type Reading } from './base/reading.ts';
import { GRAMMAR_VERBS, INTRODUCING, PRESENTING } from './base/word-classes.ts';

export type Clues = Record<string, number>;

/** Set by judgement, so that 1 is about one likely error. */
const DOUBT = { tangle: 0.1, strain: 0.3, rival: 0.25 };
/** What a clause of known words and common rules costs for each character. */
const USUAL_COST = 0.45;
const USUAL_NAME = 2;
const RIVAL_FADES = 1.5;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Verbs that say what is where, or what has what, are seldom misread. */
const isPlainVerb = (verb: Reading) =>
  firstOf(verb).frame.state ||
  GRAMMAR_VERBS.has(verb.key) ||
  INTRODUCING.test(verb.key) ||
  PRESENTING.test(verb.key);

export function cluesOf(pieces: readonly Edge<Reading>[]): Clues {
  const edges = pieces.flatMap(descendants);
  const leaves = edges.filter(({ parts }) => parts.length === 0);
  const leavesOf = (wanted: string) => leaves.filter(({ kind }) => kind === wanted);
  const [verbs, names] = [leavesOf('VERB'), leavesOf('NAME')];
  const [linkers, joiners] = [leavesOf('DE').length, leavesOf('AND').length];
  const count = (some: readonly Edge<Reading>[], test: (value: Reading, edge: Edge<Reading>) => unknown) =>
    some.filter((edge) => test(edge.value, edge)).length;
  const signed = new Set(
    edges.filter(({ kind, value }) => kind === 'N' && value.signed).map(({ start }) => start),
  );
  return {
    rareRules: sum(edges.map(({ doubt }) => doubt)),
    // Each further verb or 的 multiplies the ways in which phrases could attach.
    tangle: Math.max(0, verbs.length - 1) + linkers * (Math.min(verbs.length, 3) / 2 + Math.min(joiners, 2)),
    strain: Math.max(0, sum(pieces.map(({ cost, start, end }) => cost - USUAL_COST * (end - start)))),
    rivals: sum(edges.map(({ cost, rival = Infinity }) => Math.exp(RIVAL_FADES * (cost - rival)))),
    freeVerbs: count(verbs, (verb) => !isPlainVerb(verb)),
    // Many of these are the end of a name.
    bareVerbs: count(
      edges,
      (value, { kind }) =>
        kind === 'VPS' && lacksObject(firstOf(value)) && firstOf(value).complements.length === 0,
    ),
    actionNames: count(names, ({ isAction }, { start }) => isAction && !signed.has(start)),
    // A costly name that no sign confirms is often a verb with its subject or object.
    costlyNames: sum(
      names.map(({ start, cost }) => (signed.has(start) ? 0 : Math.max(0, cost - USUAL_NAME))),
    ),
    adjectives: leavesOf('ADJECTIVE').length,
  };
}

/** How many errors a reading is likely to hold. */
export const doubtsOf = ({ rareRules, tangle, strain, rivals }: Clues) =>
  rareRules + DOUBT.tangle * tangle + DOUBT.strain * strain + DOUBT.rival * rivals;

export function addClues(total: Clues, more: Clues): void {
  for (const [name, value] of Object.entries(more)) total[name] = (total[name] ?? 0) + value;
}

/** The tenth of a kind says less than the first. */
export const scaleClues = (clues: Clues): Clues =>
  Object.fromEntries(Object.entries(clues).map(([name, value]) => [name, Math.log1p(value)]));
