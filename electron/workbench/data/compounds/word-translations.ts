import type { CompoundExample, WordTranslation } from '../../../../shared/compounds.ts';
import { SOURCE_LANGS, textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { notRejected } from '../pairs/fragments.ts';
import { type PairKeys, pairKeys, termKey, type TermPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { type CompoundRow, decodeConstituents } from './stored-constituents.ts';

const MOST_TRANSLATIONS = 500;
const MOST_COMPOUNDS = 200;

/** All that a word of either side is linked to in compounds, commonest first, each with its share of them. */
export function wordTranslations(db: Db, word: string): WordTranslation[] {
  const isSource = hasCjk(word);
  const translations = sql<Omit<WordTranslation, 'displayLang'>>(
    db,
    `SELECT lang, source, target, count, 1.0 * count / sum(count) OVER () AS probability FROM part_pairs p
     WHERE lang = ? AND ${isSource ? 'source_key' : 'target_key'} = ? AND ${notRejected('p')}
     ORDER BY count DESC, source_key, target_key LIMIT ${MOST_TRANSLATIONS}`,
  );
  return SOURCE_LANGS.flatMap((lang) => translations.all(lang, termKey(isSource ? lang : 'en', word))).map(
    (row) => ({
      ...row,
      displayLang: languages[row.lang].displayLang(row.source),
    }),
  );
}

/** The compounds that have a pair as one of their parts. A bound LIMIT would have SQLite plan each call anew. */
export const storedCompoundsWith = (db: Db, { lang, sourceKey, targetKey }: PairKeys, limit: number) =>
  sql<Omit<CompoundRow, 'corrected'>>(
    db,
    `SELECT c.source, c.target, c.parts FROM compound_parts p CROSS JOIN compounds c ON c.id = p.compound_id
     WHERE p.lang = ? AND p.source_key = ? AND p.target_key = ? AND ${notRejected('c')} LIMIT ${limit}`,
  ).all(lang, sourceKey, targetKey);

export function compoundsWith(db: Db, pair: TermPair, limit = MOST_COMPOUNDS): CompoundExample[] {
  const keys = pairKeys(pair);
  return storedCompoundsWith(db, keys, limit).map(({ source, target, parts }) => ({
    source,
    target,
    part: decodeConstituents(parts).find(
      (part) => termKey('en', textAt(target, part.target)) === keys.targetKey,
    )!,
  }));
}
