import type { SourceLanguage } from '../languages/index.ts';
import type { Surroundings } from './draft.ts';

/** In segments: what is further off costs time to search, and a reader has forgotten it. */
const REACH = { before: 400, after: 30 };

/** A section, and an independent claim, introduce their parts anew. */
function startsAfresh({ headings, claims }: SourceLanguage, key: string): boolean {
  const number = claims.number.exec(key);
  return number ? claims.opening.test(key.slice(number[0].length)) : headings.sectionOf(key) !== undefined;
}

/** The text around a segment, from the keys of its document's segments. Outside a document it is the one before. */
export function surroundingsOf(
  language: SourceLanguage,
  keys: readonly string[],
  key: string,
  previousKey: string,
): Surroundings {
  const afterPrevious = keys.findIndex((each, i) => each === key && (keys[i - 1] ?? '') === previousKey);
  const at = afterPrevious < 0 ? keys.indexOf(key) : afterPrevious;
  if (at < 0) return { before: previousKey, after: '' };
  let first = at;
  while (first > Math.max(0, at - REACH.before) && !startsAfresh(language, keys[first])) first--;
  return {
    before: keys.slice(first, at).join('\n'),
    after: keys.slice(at + 1, at + 1 + REACH.after).join('\n'),
  };
}
