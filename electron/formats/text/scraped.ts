import { decodeHTMLStrict } from 'entities';

/**
 * Text that was copied from a web page, as it was meant: without HTML entities, loose accents and voicing marks,
 * or no-break spaces other than those that hold a number to its unit.
 */
export const cleanScraped = (text: string) =>
  /[&\u00a0\p{Mn}]/u.test(text)
    ? decodeHTMLStrict(text)
        // Not the whole text, as that would also replace the variant ideographs of names.
        .replace(/\P{Mn}\p{Mn}+/gu, (letter) => letter.normalize())
        .replace(/(?<!\d)\u00a0/g, ' ')
        .trim()
    : text.trim();
