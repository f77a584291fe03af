import { descendants, type Edge } from '../../common/chart.ts';

/** Set by judgement, so that 1 is about one likely error. */
const DOUBT = { tangle: 0.1, strain: 0.3, rival: 0.25 };
/** What a clause of known words and common rules costs for each character. */
const USUAL_COST = 0.45;
const RIVAL_FADES = 1.5;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** How many errors a reading is likely to hold. */
export function doubtsOf<Value>(pieces: readonly Edge<Value>[]): number {
  const edges = pieces.flatMap(descendants);
  const count = (wanted: string) =>
    edges.filter(({ kind, parts }) => kind === wanted && parts.length === 0).length;
  const [verbs, linkers, joiners] = [count('VERB'), count('DE'), count('AND')];
  // Each further verb or 的 multiplies the ways in which phrases could attach.
  const tangle = Math.max(0, verbs - 1) + linkers * (Math.min(verbs, 3) / 2 + Math.min(joiners, 2));
  const strain = Math.max(0, sum(pieces.map(({ cost, start, end }) => cost - USUAL_COST * (end - start))));
  const rivals = sum(edges.map(({ cost, rival = Infinity }) => Math.exp(RIVAL_FADES * (cost - rival))));
  return (
    sum(edges.map(({ doubt }) => doubt)) +
    DOUBT.tangle * tangle +
    DOUBT.strain * strain +
    DOUBT.rival * rivals
  );
}
