import { englishClaims } from './en/claims.ts';
import { languages } from './index.ts';

// The numbers of paragraphs and claims, in any of the languages and before folding.

const inBrackets = (digits: string) => String.raw`[【[［〔]\s*(${digits})\s*[】\]］〕]`;

/** 【0001】, [0001] and their full-width forms, also as OCR spaces them. Within a text, a high number is something else. */
export const PARAGRAPH_NUMBER = new RegExp(inBrackets(String.raw`[0-2０-２][\d０-９]{3,4}`));
/** At the start of a text it may be of any size. */
export const OPENING_PARAGRAPH_NUMBER = new RegExp(`^${inBrackets(String.raw`[\d０-９]{4,5}`)}`);

const CLAIM_WORDS = [...Object.values(languages).map(({ claims }) => claims), englishClaims]
  .map(({ headingWord }) => headingWord)
  .join('|');

/** A claim's number where it is written as a heading. */
export const CLAIM_HEADING = new RegExp(String.raw`[【[［](?:${CLAIM_WORDS})\s*[\d０-９]+[】\]］]`);
export const LEADING_LABEL = new RegExp(`^(?:${PARAGRAPH_NUMBER.source}|${CLAIM_HEADING.source})\\s*`);

/** Any Japanese heading, but no figure number: English makes 【図１】 the subject of a sentence. */
export const BRACKETED_HEADING = /^【\D+】$/;

export const isLabel = (text: string) => LEADING_LABEL.exec(text)?.[0] === text;
