import * as z from 'zod';
import { stripTags } from './markup.ts';
import type { Message } from './message.ts';
import type { Span } from './text.ts';

export const MEANING_RULES = [
  'negation',
  'ordinals',
  'opposites',
  'comparisons',
  'and-or',
  'open-closed',
  'units',
  'omission',
  'addition',
  'term-names',
  'shared-name',
] as const;
export const TYPING_RULES = ['doubled-word', 'spaces', 'brackets', 'punctuation'] as const;

export const RULES = [
  'reference-signs',
  'numbers',
  ...MEANING_RULES,
  'sign-names',
  'approved-term',
  'forbidden-term',
  'source-characters',
  'tags',
  'empty',
  'inconsistent',
  'unedited-match',
  'spelling',
  ...TYPING_RULES,
  'abstract-length',
  'abstract-signs',
  'abstract-phrases',
  'claim-sentence',
  'claim-number',
  'claim-dependency',
  'claim-antecedent',
] as const;
export type Rule = (typeof RULES)[number];

/** What to put in the place of a span of the English. */
export interface Fix extends Span {
  text: string;
  /** Whether it is right whatever the sentence means, so that a machine's draft may take it unasked. */
  safe?: boolean;
}

/** Something to look at in a pair of texts. Checks flag, and rewrite only when the user asks. */
export interface Flag {
  rule: Rule;
  severity: 'error' | 'warning';
  message: Message;
  /** What it is about, such as the sign or the word. A dismissal holds while this stays the same. */
  subject: string;
  source?: Span;
  target?: Span;
  /** Where in the English the words for `source` are missing. */
  gap?: number;
  /** Only where there is one way to mend it. */
  fix?: Fix;
}

export interface SegmentFlag extends Flag {
  segmentId: number;
}

export interface Finding extends SegmentFlag {
  key: string;
  dismissed: boolean;
  /** The words that `target` held when the segment was checked, or those before `gap`. */
  words?: string;
}

export const beforeGap = (english: string, gap: number) => english.slice(Math.max(0, gap - 20), gap);

export interface CheckReport {
  /** In the order of the document. */
  findings: Finding[];
  /** The segments that count as the abstract; none when the profile is "none". */
  abstract: number[];
}

export const OFFICE_PROFILES = ['pct', 'us', 'none'] as const;
export type OfficeProfile = (typeof OFFICE_PROFILES)[number];

const wordList = z.array(z.string().trim().min(1).max(200)).max(10_000);

export const checkSettingsSchema = z.object({
  profile: z.enum(OFFICE_PROFILES),
  phrasesToAvoid: z.object({ pct: wordList, us: wordList }),
  /** Spelled right, though neither the dictionary nor the lexicon has them. */
  knownWords: wordList,
  rulesOff: z.array(z.enum(RULES)),
});
export type CheckSettings = z.infer<typeof checkSettingsSchema>;

/** PCT Rule 8.1(b); 37 CFR 1.72(b) has the same upper limit. */
export const ABSTRACT_WORDS = { least: 50, most: 150 };

/** As a word processor counts: a sign in parentheses is a word. */
export const countWords = (english: string) =>
  stripTags(english)
    .split(/\s+/)
    .filter((word) => /[\p{L}\d]/u.test(word)).length;
