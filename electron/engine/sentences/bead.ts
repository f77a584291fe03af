/** Segments of the source and of the English that translate each other. With one side empty, an omission. */
export interface Bead {
  source: number[];
  target: number[];
  /** The chance, from 0 to 1, that exactly these segments belong together. */
  confidence: number;
}

export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let number = start; number < end; number++) numbers.push(number);
  return numbers;
}

/** In the order of the source; English that has no source follows the English before it. */
export function inReadingOrder(beads: readonly Bead[]): Bead[] {
  const added = new Map(
    beads.filter(({ source }) => source.length === 0).map((bead) => [bead.target[0], bead]),
  );
  const ordered: Bead[] = [];
  const addFrom = (first: number) => {
    for (let j = first; added.has(j); j++) ordered.push(added.get(j)!);
  };
  addFrom(0);
  for (const bead of beads
    .filter(({ source }) => source.length > 0)
    .sort((a, b) => a.source[0] - b.source[0])) {
    ordered.push(bead);
    if (bead.target.length > 0) addFrom(bead.target[bead.target.length - 1] + 1);
  }
  return ordered;
}
