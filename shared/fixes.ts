import { INDEFINITE_ARTICLE_AT_END, indefiniteArticle } from './articles.ts';
import type { Fix } from './checks.ts';

/** The English with the fixes made, and "a" or "an" mended before each. Of two that overlap, the first is made. */
export function applyFixes(english: string, fixes: readonly Fix[]): string {
  let [fixed, done] = ['', 0];
  for (const { start, end, text } of fixes.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    const before = english.slice(done, start);
    const withArticle = (_: string, article: string) => `${article[0]}${indefiniteArticle(text).slice(1)} `;
    fixed += (/^[a-z]/i.test(text) ? before.replace(INDEFINITE_ARTICLE_AT_END, withArticle) : before) + text;
    done = end;
  }
  return fixed + english.slice(done);
}
