import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { english } from '../languages/en/index.ts';
import { COMPOUND_ADVERB, LONE_PREFIX, roots } from '../languages/en/word-formation.ts';
import { type Pair, spanOfMatch } from './pair.ts';

/** Acronyms, formulas and words of one or two letters are left alone. */
const WORD = /(?<![\p{L}\d])[A-Za-z][a-z]{2,}(?:['’]t)?(?![\p{L}\d])/gu;

export function checkSpelling({ source, target }: Pair, isKnown: (word: string) => boolean): Flag[] {
  const copied = new Set(english.fold(source).text.match(/[a-z]+/g));
  return [...target.matchAll(WORD)]
    .filter(([written]) => {
      const word = written.toLowerCase().replace('’', "'");
      return (
        !copied.has(word) &&
        !COMPOUND_ADVERB.test(word) &&
        !LONE_PREFIX.test(word) &&
        ![written, ...roots(word)].some(isKnown)
      );
    })
    .map((found) => ({
      rule: 'spelling',
      severity: 'warning',
      subject: found[0].toLowerCase(),
      target: spanOfMatch(found),
      message: msg('“{word}” may be misspelled.', { word: found[0] }),
    }));
}
