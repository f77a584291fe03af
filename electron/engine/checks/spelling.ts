import type { Flag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { english } from '../languages/en/index.ts';
import { type Pair, spanOfMatch } from './pair.ts';

/** Acronyms, formulas and words of one or two letters are left alone. */
const WORD = /(?<![\p{L}\d])[A-Za-z][a-z]{2,}(?:['’]t)?(?![\p{L}\d])/gu;
const PREFIXES =
  'anti|auto|bi|bio|co|counter|de|di|electro|ferro|hetero|hydro|inter|intra|iso|macro|micro|mono|multi|nano|non|opto|over|photo|piezo|poly|post|pre|re|semi|sub|super|thermo|tri|ultra|un|under';
const PREFIX = new RegExp(`^(?:${PREFIXES})(?=.{5})`);
const LONE_PREFIX = new RegExp(`^(?:${PREFIXES})$`);
const COMPOUND_ADVERB =
  /^(?:t?here|where)(?:above|across|against|along|around|below|between|beneath|from|into|on|onto|through|under|within)$/;

/** The words that a word may be made from, as patents coin them: slidably from slide, subpixel from pixel. */
function roots(word: string): string[] {
  const bare = word.replace(/(?:ably|able|ability|wise|less|(?<=ward|less|ive|al)ly)$/, '');
  const unsuffixed = bare === word || bare.length < 3 ? [] : [bare, `${bare}e`, bare.replace(/(.)\1$/, '$1')];
  return [word, english.singular(word), word.replace(PREFIX, ''), ...unsuffixed];
}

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
