export type Section =
  | 'abstract'
  | 'claims'
  | 'description'
  | 'field'
  | 'background'
  | 'summary'
  | 'drawings'
  | 'embodiments'
  | 'signs';

/** All take folded text. */
export interface Headings {
  /** The section whose heading is the whole text, whatever its numbers and marks. */
  sectionOf(folded: string): Section | undefined;
  /** The heading that opens the text, closed by a bracket, a colon or the end. */
  opening(folded: string): { section: Section | 'other'; length: number } | undefined;
  /** The usual English of a heading that does not simply name a section. */
  titleOf(folded: string): string | undefined;
  /** The English for the word of a numbered label, as in 【表１】. */
  numbered(folded: string): string | undefined;
}

/** Each English with a pattern for its source. */
type Wordings = Record<string, string>;

function lookUpIn(wordings: Wordings): (folded: string) => string | undefined {
  const patterns = Object.entries(wordings).map(
    ([english, source]) => [english, new RegExp(`^(?:${source})$`)] as const,
  );
  return (folded) => patterns.find(([, pattern]) => pattern.test(folded))?.[0];
}

const LONGEST_HEADING = 70;

/**
 * `names` has a pattern for the letters of each section's heading. `other` is for headings that have no
 * counterpart in the other language, and `label` for what may stand before any heading.
 */
export function headingsFrom(
  names: Record<Section, string>,
  {
    other = '(?!)',
    label = '',
    titles = {},
    numbered = {},
  }: { other?: string; label?: string; titles?: Wordings; numbered?: Wordings } = {},
): Headings {
  const sections = Object.entries(names) as [Section, string][];
  const wholes = sections.map(([section, name]) => [section, new RegExp(`^${label}(?:${name})$`)] as const);
  const anyWhole = new RegExp(`^${label}(?:${Object.values(names).join('|')})$`);
  const openings = [...sections, ['other', other] as const].map(
    ([section, name]) => [section, new RegExp(`^[【[(]?\\s*${label}(?:${name})\\s*(?:[】\\]):]|$)`)] as const,
  );
  return {
    titleOf: lookUpIn(titles),
    numbered: lookUpIn(numbered),
    sectionOf(folded) {
      if (folded.length > LONGEST_HEADING) return undefined;
      const letters = folded.replace(/\P{L}+/gu, '');
      return anyWhole.test(letters) ? wholes.find(([, pattern]) => pattern.test(letters))?.[0] : undefined;
    },
    opening(folded) {
      for (const [section, pattern] of openings) {
        const found = pattern.exec(folded);
        if (found) return { section, length: found[0].length };
      }
      return undefined;
    },
  };
}
