import type { Segment } from '../../../../shared/documents.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { findSections } from '../../../engine/checks/sections.ts';
import { englishClaims } from '../../../engine/languages/en/claims.ts';
import { english } from '../../../engine/languages/en/index.ts';
import type { SourceLanguage } from '../../../engine/languages/index.ts';
import {
  BRACKETED_HEADING,
  CLAIM_HEADING,
  OPENING_PARAGRAPH_NUMBER,
} from '../../../engine/languages/labels.ts';
import type { SetParagraph } from '../../../formats/docx/patent-docx.ts';

/** The parts of an application, each of which starts a page. */
const PARTS = new Set<string | undefined>(['abstract', 'claims', 'description']);
const LONGEST_TITLE = 80;
const PUNCTUATED = /[。；;，：:]|[.,]$/;
const ENDS_ELEMENT = /(?:[:：]|[;；](?: and| or)?)$/;
/** "and" between the last two elements of a claim belongs at the end of a line. */
const CONJUNCTION = /^(?:and|or),?(?: |$)/;

const textOf = ({ source, target }: Segment) => stripTags(target.trim() || source).trim();

/** Parts a number in any of these forms from the text after it. */
function labelled(text: string, ...forms: RegExp[]): { label?: string; text: string } {
  const label = forms.map((form) => form.exec(text)).find((found) => found?.index === 0)?.[0];
  return { label: label?.trim(), text: text.slice(label?.length ?? 0).trim() };
}

/** What follows the last claim need not have a heading that is known. */
function untilFullStop(segments: Segment[]): Segment[] {
  const end = segments.findIndex(
    ({ source, paragraph }, i) => /[。．]\s*$/.test(source) && segments[i + 1]?.paragraph !== paragraph,
  );
  return end < 0 ? segments : segments.slice(0, end + 1);
}

/** A line for the opening words and for each element, as the source's paragraphs and the English semicolons part them. */
function setClaim(segments: readonly Segment[]): SetParagraph[] {
  const lines: string[] = [];
  const hasElements = segments.some((segment) => /[;；]/.test(textOf(segment)));
  const { label, text: opening } = labelled(textOf(segments[0]), englishClaims.number, CLAIM_HEADING);
  segments.forEach((segment, i) => {
    let text = i === 0 ? opening : textOf(segment);
    const last = lines.at(-1);
    const startsLine = !last || segment.paragraph !== segments[i - 1].paragraph || ENDS_ELEMENT.test(last);
    const conjunction = last?.endsWith(';') && CONJUNCTION.exec(text)?.[0];
    if (conjunction) {
      lines[lines.length - 1] += ` ${conjunction.trim()}`;
      text = text.slice(conjunction.length);
    }
    const parts = hasElements
      ? text.split(/(?<=(?:[a-z]:|;(?: and| or)?)(?! and | or )) (?![^(]*\))/)
      : [text];
    if (!startsLine) lines[lines.length - 1] += ` ${parts.shift()}`;
    lines.push(...parts.filter(Boolean));
  });
  const [first = '', ...elements] = lines;
  return [
    { style: 'Claim', label, text: first },
    ...elements.map((text): SetParagraph => ({ style: 'ClaimElement', text })),
  ];
}

/** Tells a patent's title, headings, numbered paragraphs and claims by their source, and gives their English. */
export function setPatent(language: SourceLanguage, segments: readonly Segment[]): SetParagraph[] {
  const keyOf = (source: string) => language.key(source);
  const byId = new Map(segments.map((segment) => [segment.id, segment]));
  const claimOf = new Map(
    findSections(language, segments, keyOf).claims.flatMap((claim) => {
      const own = untilFullStop(claim.segments.map(({ id }) => byId.get(id)!));
      return own.map((segment) => [segment, own] as const);
    }),
  );
  const set: SetParagraph[] = [];

  function addText(text: string): void {
    const numbered = labelled(text, OPENING_PARAGRAPH_NUMBER);
    const last = set.at(-1);
    // Japanese has the number on a line of its own.
    if (!numbered.label && last?.style === 'NumberedParagraph' && !last.text) last.text = text;
    else set.push({ style: numbered.label ? 'NumberedParagraph' : 'BodyText', ...numbered });
  }

  function addHeading(source: string, text: string): void {
    const section =
      language.headings.sectionOf(keyOf(source)) ?? english.headings.sectionOf(text.toLowerCase());
    const isPart = PARTS.has(section);
    const startsPage =
      isPart && set.at(-1)?.style !== 'Heading1' && set.some(({ style }) => style !== 'Title');
    set.push({ style: isPart ? 'Heading1' : 'Heading2', text, startsPage });
  }

  const paragraphs = [...Map.groupBy(segments, ({ paragraph }) => paragraph).values()];
  for (const paragraph of paragraphs) {
    const prose = paragraph.filter((segment) => !claimOf.has(segment));
    const source = stripTags(prose.map((segment) => segment.source).join('')).trim();
    const text = prose.map(textOf).join(' ');
    const isShort = source.length <= LONGEST_TITLE && !PUNCTUATED.test(source);
    const isNumbered = OPENING_PARAGRAPH_NUMBER.test(source);
    const isHeading = BRACKETED_HEADING.test(source) || language.headings.sectionOf(keyOf(source));
    if (isHeading && !isNumbered && !source.includes('。')) addHeading(source, text);
    else if (text && set.length === 0 && isShort && !isNumbered && paragraphs.length > 1)
      set.push({ style: 'Title', text });
    else if (text) addText(text);
    for (const segment of paragraph)
      if (claimOf.get(segment)?.[0] === segment) set.push(...setClaim(claimOf.get(segment)!));
  }
  return set;
}
