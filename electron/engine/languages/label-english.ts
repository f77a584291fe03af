import { stripTags, TAG } from '../../../shared/markup.ts';
import { SECTION_TITLES } from './en/headings.ts';
import type { SourceLanguage } from './index.ts';
import { OPENING_PARAGRAPH_NUMBER } from './labels.ts';

const HEADING = /^(?<open>[【[〔])?(?<name>\p{L}{1,40})(?<number>\d+)?(?<close>[】\]〕])?(?<colon>:)?$/u;
const LEADING_TAGS = new RegExp(`^(?:${TAG.source})*`);

const plainly = (text: string) => text.normalize('NFKC').replace(/\s/g, '');
const inSquareBrackets = (text: string) => text.replace(/[【〔]/, '[').replace(/[】〕]/, ']');

export function isParagraphNumber(source: string): boolean {
  const text = plainly(stripTags(source));
  return OPENING_PARAGRAPH_NUMBER.exec(text)?.[0] === text;
}

/** The English of a segment that is only a paragraph number, a numbered label or a standard heading, with its tags. */
export function labelInEnglish(language: SourceLanguage, source: string): string | undefined {
  const tagged = plainly(source);
  if (isParagraphNumber(source)) return inSquareBrackets(tagged);
  const parts: Partial<Record<string, string>> = HEADING.exec(stripTags(tagged))?.groups ?? {};
  const { open, name, number, close, colon = '' } = parts;
  if (!name || !open !== !close) return undefined;
  const { headings } = language;
  const key = language.key(name);
  if (number) {
    const word = open && headings.numbered(key);
    if (!word) return undefined;
    // The number may be a field, and stays inside its tags.
    return inSquareBrackets(tagged)
      .replace(/\p{L}+/u, '\0')
      .replace(/\p{L}/gu, '')
      .replace('\0', `${word} `);
  }
  const section = headings.sectionOf(key);
  const title = headings.titleOf(key) ?? (section && SECTION_TITLES[section]);
  if (!title) return undefined;
  const before = LEADING_TAGS.exec(tagged)![0];
  const after = tagged.slice(before.length).match(TAG)?.join('') ?? '';
  return before + (open ? `[${title}]` : title) + colon + after;
}
