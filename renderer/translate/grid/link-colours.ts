/** Eight colours, each plain, barred or striped (theme.css). */
export const [HUES, LOOKS] = [8, 24];

export interface LinkedTerm {
  source: string;
  english: string;
}

const fold = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|(?<=[a-z]{2})e?s$|(?<=[a-z]{2})e$/g, '');

/** A term is the same in another width or number, and when its link has taken in a word more or less. */
const isSameTerm = (a: LinkedTerm, b: LinkedTerm) =>
  a.source === b.source ||
  (a.english === b.english && (a.source.includes(b.source) || b.source.includes(a.source)));

/**
 * Gives the looks of a row's terms, taken in the order of the English so that typing on changes none. No two terms
 * share one until all are used. A term keeps its look from row to row wherever that is free.
 */
export function createPalette(): (terms: readonly LinkedTerm[]) => number[] {
  const usual = new Map<string, number>();
  return (terms) => {
    const seen: (LinkedTerm & { look: number })[] = [];
    return terms.map(({ source, english }) => {
      const term = { source: fold(source), english: fold(english) };
      const known = seen.find((other) => isSameTerm(other, term));
      if (known) return known.look;
      const taken = new Set(seen.slice(1 - LOOKS).map(({ look }) => look));
      const inTurn = Array.from({ length: LOOKS }, (_, i) => i - (i % HUES) + ((i + usual.size) % HUES));
      const look = [usual.get(term.source), ...inTurn].find(
        (each) => each !== undefined && !taken.has(each),
      )!;
      if (!usual.has(term.source)) usual.set(term.source, look);
      seen.push({ ...term, look });
      return look;
    });
  };
}
