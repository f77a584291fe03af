import type { SourceLang } from '../../../shared/text.ts';
import { english } from '../../engine/text/english.ts';
import type { WordLink } from '../../engine/text/lesson.ts';
import type { Token } from '../../engine/text/token.ts';
import { lookUpTerm } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';

/** Word links of one aligned pair, by all that the workspace has learned. */
export function linkWords(
  db: Db,
  lang: SourceLang,
  source: readonly Token[],
  target: readonly Token[],
): WordLink[] {
  return source.flatMap(({ key }, i): WordLink[] => {
    const known = new Set([
      key,
      ...lookUpTerm(db, { lang }, key).options.map((option) => english.key(option.target)),
    ]);
    const j = target.findIndex(({ lemma }) => known.has(lemma));
    return j < 0 ? [] : [[i, j]];
  });
}
