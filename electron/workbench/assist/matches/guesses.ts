import { ARTICLE } from '../../../../shared/articles.ts';
import { findOpenSlots } from '../../../../shared/markup.ts';
import { type Span, textAt } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import type { Rewritten, Translate } from '../../../engine/matching/rewrite.ts';
import type { Matcher } from './matcher.ts';

/** Fills slots as the matcher does, and tells afterwards which of them hold a guess. */
export function watchGuesses({ term }: Pick<Matcher, 'term'>) {
  const guessed = new Set<string>();
  const translate: Translate = (source) => {
    const found = term(source);
    if (found?.guessed) guessed.add(english.key(found.english));
    return found?.english;
  };
  const guessesIn = ({ target, filledSlots }: Rewritten): Span[] =>
    filledSlots.filter((slot) =>
      [...guessed].some((key) =>
        ` ${english.key(textAt(target, slot).replaceAll(',', ''))} `.includes(` ${key} `),
      ),
    );
  return { translate, guessesIn };
}

const withoutArticles = (text: string) =>
  english.key(text.replace(new RegExp(String.raw`\b${ARTICLE} |,`, 'gi'), ''));

/** The slots that the parser, which reads the whole sentence, has in other words. */
export const disputedSlots = ({ target, filledSlots }: Rewritten, parsed: string): Span[] =>
  filledSlots.filter((slot) => {
    const words = textAt(target, slot);
    return (
      / of |,| and /.test(words) &&
      findOpenSlots(words).length === 0 &&
      !withoutArticles(parsed.replace(/[.;:]$/, '')).includes(withoutArticles(words))
    );
  });
