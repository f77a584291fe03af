import type { TermHit } from '../../../shared/terms.ts';
import { textAt } from '../../../shared/text.ts';
import { languages } from '../../engine/text/language.ts';
import { storedKeysAt, type TermContext } from '../lexicon/look-up.ts';
import type { Db } from '../store/db.ts';
import { suggestTerm } from './suggest.ts';

/** The terms in a source segment, in order and never overlapping: the longest known one wins. */
export function findTerms(db: Db, context: TermContext, source: string): TermHit[] {
  const language = languages[context.lang];
  const folded = language.fold(source);
  const nouns = new Map(
    language
      .tokenize(source)
      .filter(({ pos, key }) => pos === 'noun' && key.length > 1)
      .map(({ start, key }) => [start, key]),
  );
  const hits: TermHit[] = [];
  for (let start = 0; start < folded.text.length; start++) {
    const keys = [
      ...storedKeysAt(db, context.lang, folded.text, start).reverse(),
      nouns.get(folded.original(start, start).start) ?? '',
    ];
    for (const key of keys.filter(Boolean)) {
      const options = suggestTerm(db, context, key);
      if (options.length === 0) continue;
      const span = folded.original(start, start + key.length);
      hits.push({ ...span, source: textAt(source, span), options });
      start += key.length - 1;
      break;
    }
  }
  return hits;
}
