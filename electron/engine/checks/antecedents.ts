import type { SegmentFlag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import { BEFORE_OWNER, INHERENT, NEEDS_NO_ANTECEDENT } from '../languages/en/claims.ts';
import { BACK_REFERENCES, NAME_OPENERS } from '../languages/en/determiners.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { findNounPhrases } from '../terms/noun-phrases.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';
import { remember } from '../remember.ts';
import type { Claim } from './sections.ts';

/** The English that a source term may have. */
export type Translations = (source: string) => readonly string[];

/** "first and second electrodes" introduces "the first electrode". */
const WORDS_APART = 4;

/** The words of an English text, and the noun phrases in it that follow "the" or "said". */
const readEnglish = remember((text) => {
  const tokens = english.tokenize(text).filter(({ key }) => key !== '-');
  const roles = englishGrammar.roles(tokens);
  const isNoun = (i: number) => roles[i] === 'word' && tokens[i].pos === 'noun';
  const references = tokens.flatMap(({ key }, article) => {
    if (!BACK_REFERENCES.has(key)) return [];
    let to = article + 1;
    // Any word belongs to the phrase before its first noun. The tagger takes many a noun for a verb, and the reverse.
    while (['ordinal', 'verb', 'word', 'relation'].includes(roles[to]) && !isNoun(to)) to++;
    while (isNoun(to)) to++;
    const takesObject = to > article + 2 && NAME_OPENERS.has(tokens[to]?.key);
    if (takesObject) to--;
    if (to === article + 1 || roles[to - 1] === 'ordinal') return [];
    const head = english.singular(tokens[to - 1].key);
    const isExempt =
      NEEDS_NO_ANTECEDENT.test(head) || (INHERENT.test(head) && BEFORE_OWNER.test(tokens[to]?.key));
    return isExempt ? [] : [{ article, to }];
  });
  return { tokens, words: tokens.map(({ key }) => english.singular(key)), references };
}, 2000);

function mentions(earlier: readonly string[], [first, ...rest]: readonly string[]): boolean {
  const followsAt = (at: number) =>
    [0, 1, 2, WORDS_APART].some(
      (gap) =>
        rest.every((word, i) => earlier[at + 1 + gap + i] === word) &&
        (gap === 0 || /^(?:and|,)$/.test(earlier[at + 1])),
    );
  return earlier.some((word, at) => word === first && followsAt(at));
}

/** The names that follow 所述 or 前記 in `source` although nothing before has them. */
function unintroduced(language: SourceLanguage, earlier: string, source: string): string[] {
  const tokens = language.tokenize(source);
  const pointsBack = (token?: Token) => token && language.determiners.backReferences.has(token.key);
  const grammar = sourceGrammar(language);
  const roles = grammar.roles(tokens);
  return findNounPhrases(grammar, tokens, roles)
    .filter(({ from }) => pointsBack(tokens[from - 1]))
    .flatMap(({ from, to, start, end }) => {
      // Where the phrase ends is a guess, so only its first word counts, with its ordinal.
      const first = tokens
        .slice(from, to)
        .find((_, i) => roles[from + i] !== 'ordinal' && roles[from + i] !== 'hyphen');
      const opening = language.key(source.slice(start, first?.end ?? end));
      return language.key(earlier + source.slice(0, start)).includes(opening) ? [] : source.slice(start, end);
    });
}

/** "the X" with no earlier "a X", in the claim or in those that it depends on. */
export function checkAntecedents(
  language: SourceLanguage,
  claim: Claim,
  ancestors: readonly Claim[],
  translations: Translations,
): SegmentFlag[] {
  const before = ancestors.flatMap(({ segments }) => segments);
  const flags: SegmentFlag[] = [];
  for (const segment of claim.segments) {
    if (!segment.target.trim()) break;
    const { tokens, words, references } = readEnglish(segment.target);
    const inherited = before.flatMap(({ target }) => readEnglish(target).words);
    for (const { article, to } of references) {
      const earlier = [...inherited, ...words.slice(0, article)];
      const name = words.slice(article + 1, to);
      // The tagger takes many a verb for a plural: "the sensor signals".
      const mayEndInVerb = name.length > 1 && name.at(-1) !== tokens[to - 1].key;
      if (mentions(earlier, name) || (mayEndInVerb && mentions(earlier, name.slice(0, -1)))) continue;
      const target = { start: tokens[article].start, end: tokens[to - 1].end };
      const phrase = segment.target.slice(target.start, target.end);
      const source = unintroduced(language, before.map((each) => each.source).join(''), segment.source).find(
        (term) => {
          const known = translations(term);
          return (
            known.length === 0 ||
            known.some((each) =>
              english
                .key(each)
                .split(' ')
                .some((word) => word === name.at(-1)),
            )
          );
        },
      );
      const message = source
        ? msg('Already in the source: “{phrase}” ({source}) has no antecedent.', { phrase, source })
        : msg('“{phrase}” has no antecedent.', { phrase });
      flags.push({
        segmentId: segment.id,
        rule: 'claim-antecedent',
        severity: 'warning',
        subject: name.join(' '),
        target,
        message,
      });
    }
    before.push(segment);
  }
  return flags;
}
