import type { SourceLanguage } from '../languages/index.ts';
import { OPENING_PARAGRAPH_NUMBER } from '../languages/labels.ts';
import type { CheckedSegment } from './pair.ts';

export interface Claim {
  number: number;
  segments: CheckedSegment[];
}

export interface Sections {
  abstract: CheckedSegment[];
  claims: Claim[];
}

/** A text with no headings and no claims is taken for an abstract up to this many characters. */
const LONGEST_ABSTRACT = 1200;

export const firstGroup = (found: RegExpExecArray | null) => found?.slice(1).find(Boolean);

/** Finds the abstract and the claims by their headings, or else by their form. `keyOf` folds a source. */
export function findSections(
  { claims, headings }: SourceLanguage,
  segments: readonly CheckedSegment[],
  keyOf: (source: string) => string,
): Sections {
  const sections: Sections = { abstract: [], claims: [] };
  const opening: CheckedSegment[] = [];
  const refersToClaims = segments.some(({ source }) => claims.reference.test(keyOf(source)));
  let section: 'opening' | 'abstract' | 'claims' | 'other' = 'opening';
  let claim: Claim | undefined;
  for (const segment of segments) {
    const key = keyOf(segment.source);
    const label = claims.number.exec(key);
    const heading = headings.opening(key);
    if (heading?.section === 'abstract') {
      [section, claim] = ['abstract', undefined];
      if (heading.length === key.length) continue;
    } else if (heading?.section === 'claims') [section, claim] = ['claims', undefined];
    else if (heading || OPENING_PARAGRAPH_NUMBER.test(key)) [section, claim] = ['other', undefined];
    else if (label) {
      const looksLikeClaim = refersToClaims || claims.opening.test(key.slice(label[0].length));
      if (label[1] || section === 'claims' || (section !== 'other' && looksLikeClaim)) {
        section = 'claims';
        sections.claims.push((claim = { number: Number(firstGroup(label)), segments: [] }));
      }
    }
    if (section === 'abstract') sections.abstract.push(segment);
    else if (section === 'opening') opening.push(segment);
    else claim?.segments.push(segment);
  }
  const length = opening.reduce((sum, { source }) => sum + source.length, 0);
  return section === 'opening' && length <= LONGEST_ABSTRACT ? { abstract: opening, claims: [] } : sections;
}
