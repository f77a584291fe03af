// Documents with known beads, made harder: blocks missing or moved, sentences joined.

export type Indexes = [source: number[], target: number[]];

export interface Case {
  id: string;
  source: string[];
  target: string[];
  beads: Indexes[];
}

/** A bead with its text. */
export interface Row {
  source: string[];
  target: string[];
}

export const rowsOf = ({ source, target, beads }: Case): Row[] =>
  beads.map(([from, to]) => ({ source: from.map((i) => source[i]), target: to.map((j) => target[j]) }));

/** The English follows `englishOrder`, which has the same rows. */
export function caseOf(id: string, rows: readonly Row[], englishOrder = rows): Case {
  const [source, target]: string[][] = [[], []];
  const places = new Map(englishOrder.map((row) => [row, row.target.map((text) => target.push(text) - 1)]));
  const beads = rows.map((row): Indexes => [
    row.source.map((text) => source.push(text) - 1),
    places.get(row)!,
  ]);
  return { id, source, target, beads };
}

/** Each side loses a tenth of the rows, in `blocks` blocks at places of its own. */
export function withMissingBlocks(rows: readonly Row[], blocks: number, random: () => number): Row[] {
  const stretch = Math.floor(rows.length / blocks);
  const damaged = rows.map((row) => ({ ...row }));
  for (const side of ['source', 'target'] as const) {
    for (let block = 0; block < blocks; block++) {
      const start = Math.floor((block + 0.9 * random()) * stretch);
      for (const row of damaged.slice(start, start + Math.round(stretch / 10))) row[side] = [];
    }
  }
  return damaged;
}

/** As a US patent has its Chinese original: the abstract in front, but the claims after the description. */
export function withMovedClaims(id: string, rows: readonly Row[]): Case {
  const [start, end] = [0.03, 0.25].map((share) => Math.round(rows.length * share));
  return caseOf(id, rows, [...rows.slice(0, start), ...rows.slice(end), ...rows.slice(start, end)]);
}

/** Of one-to-one rows, a tenth become two sentences against one, and a twentieth lose a side. */
export function withJoinsAndOmissions(rows: readonly Row[], random: () => number): Row[] {
  const result: Row[] = [];
  for (let i = 0; i < rows.length; i++) {
    const [chance, side] = [random(), random() < 0.5 ? 'source' : ('target' as const)] as const;
    const row = { ...rows[i] };
    if (chance < 0.05) row[side] = [];
    else if (chance < 0.15 && i + 1 < rows.length) {
      const next = rows[++i];
      [row.source, row.target] = [
        [...row.source, ...next.source],
        [...row.target, ...next.target],
      ];
      row[side] = [row[side].join(' ')];
    }
    result.push(row);
  }
  return result;
}

const isPaired = ([source, target]: Indexes) => source.length > 0 && target.length > 0;

/** Says whether a bead is exactly one of the case's own. */
export function judgeOf({ beads }: Case): (bead: Indexes) => boolean {
  const gold = new Set(beads.map((bead) => JSON.stringify(bead)));
  return (bead) => gold.has(JSON.stringify(bead));
}

/** Strict, over two-sided beads. */
export function beadScores(cases: readonly Case[], found: readonly Indexes[][]) {
  const right = cases.flatMap((known, n) => found[n].filter(isPaired).filter(judgeOf(known))).length;
  const [gold, given] = [cases.flatMap(({ beads }) => beads), found.flat()].map(
    (beads) => beads.filter(isPaired).length,
  );
  const round = (share: number) => Number((share || 0).toFixed(4));
  return {
    precision: round(right / given),
    recall: round(right / gold),
    f1: round((2 * right) / (gold + given)),
  };
}
