import type { Section, SentenceProfile } from '../languages/common/sentences.ts';

// What a patent's layout says about where a sentence stands: paragraph numbers, claim numbers and headings.

/** 【0001】, [0001] and their full-width forms, also as OCR spaces them. */
export const PARAGRAPH_NUMBER = /[【[［〔]\s*([0-2０-２][\d０-９]{3,4})\s*[】\]］〕]/;
/** A claim's number where it is written as a heading. */
export const CLAIM_HEADING = /[【[［](?:請求項|请求项|[权權]利要求|[Cc]laim)\s*[\d０-９]+[】\]］]/;
export const LEADING_LABEL = new RegExp(`^(?:${PARAGRAPH_NUMBER.source}|${CLAIM_HEADING.source})\\s*`);

/** Any Japanese heading, but no figure number: English makes 【図１】 the subject of a sentence. */
export const BRACKETED_HEADING = /^【\D+】$/;

export const isLabel = (text: string) => LEADING_LABEL.exec(text)?.[0] === text;

const ENGLISH_HEADINGS: Record<Section, RegExp> = {
  abstract: /^abstract(?:ofthedisclosure)?$/,
  claims: /^(?:claims?|whatisclaimedis|(?:we|i)claim|theinventionclaimedis)$/,
  description: /^(?:description|specification)$/,
  field: /^(?:technical)?field(?:ofthe\w+)?$/,
  background: /^(?:background\w*|(?:descriptionof(?:the)?)?(?:prior|related)art)$/,
  summary: /^(?:brief)?(?:summary|disclosure)(?:of\w+)?$/,
  drawings: /^(?:brief)?descriptionof\w*(?:drawings?|figures)$/,
  embodiments: /^(?:detaileddescription\w*|descriptionof\w*embodiments?|(?:best)?modes?for\w+)$/,
  signs: /^(?:\w+of)?reference(?:signs|numerals)(?:list)?$/,
};
const LONGEST_HEADING = 70;

/** The section that a folded segment is the heading of. */
export function sectionOf(folded: string, headings: SentenceProfile['headings'] = ENGLISH_HEADINGS) {
  if (folded.length > LONGEST_HEADING) return undefined;
  const letters = folded.replace(/\P{L}/gu, '');
  return (Object.keys(headings) as Section[]).find((section) => headings[section].test(letters));
}
