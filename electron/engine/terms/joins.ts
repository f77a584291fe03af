import type { RangePair } from './clause-half.ts';
import type { MinedClause } from './mined-clause.ts';
import { LONGEST_TERM } from './repeats.ts';

/** The recall pass: known pairs that are neighbours on both sides are joined, and the joins are joined again. */
export function joinKnownPairs({ known, source, target }: MinedClause): RangePair[] {
  const joins = new Map<string, RangePair>();
  const past = (roles: typeof source.roles, at: number) => (roles[at] === 'hyphen' ? at + 1 : at);
  for (let grown: RangePair[] = known; grown.length > 0;) {
    const lefts = grown;
    grown = [];
    for (const left of lefts) {
      const sourceNext = past(source.roles, left.source.to);
      const targetNext = past(target.roles, left.target.to);
      for (const right of known) {
        if (right.source.from !== sourceNext || right.target.from !== targetNext) continue;
        if (right.target.to - left.target.from > LONGEST_TERM) continue;
        const name = `${left.source.from} ${right.source.to} ${left.target.from} ${right.target.to}`;
        if (joins.has(name)) continue;
        const join = {
          source: { from: left.source.from, to: right.source.to },
          target: { from: left.target.from, to: right.target.to },
        };
        joins.set(name, join);
        grown.push(join);
      }
    }
  }
  return [...known.filter(({ isJoin }) => isJoin), ...joins.values()];
}

/** Set by judgement, with a labelled sample in view. */
const JOIN_CHANCES = { head: 0.5, modifier: 0.3, predicate: 0.05 };

/**
 * The parts of a join translate each other wherever it stands, so the only doubt is whether it is a term. Its
 * boundaries say little, since it is often inside a longer one.
 */
export function leastJoinChance({ target }: MinedClause, { target: { from, to } }: RangePair): number {
  const { roles, tokens } = target;
  const isNounDue = ['introducer', 'ordinal', 'word'].includes(roles[from - 1]);
  const startsWithVerb = roles[from] !== 'word' && !isNounDue;
  const hasOrdinalInside = roles.slice(from + 1, to).includes('ordinal');
  if (startsWithVerb || hasOrdinalInside || tokens[to - 1].pos === 'adjective') return JOIN_CHANCES.predicate;
  return roles[to] === 'word' || roles[to] === 'hyphen' ? JOIN_CHANCES.modifier : JOIN_CHANCES.head;
}
