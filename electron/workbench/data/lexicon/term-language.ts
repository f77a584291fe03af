import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { hasUnitsOf } from '../memory/read-units.ts';
import { hasPairsOf } from '../pairs/read-pairs.ts';
import { type Db, sql } from '../../store/db.ts';

/** A term in kanji alone looks Chinese: what the workspace already holds settles it. */
export function guessLanguage(db: Db, text: string): SourceLang {
  const detected = detectLanguage(text);
  function knows(lang: SourceLang): boolean {
    const key = languages[lang].key(text);
    const isTerm = sql(db, 'SELECT 1 FROM terms WHERE lang = ? AND key = ?').get(lang, key) !== undefined;
    return isTerm || hasPairsOf(db, lang, key) || hasUnitsOf(db, lang, key);
  }
  return [detected, ...SOURCE_LANGS].find(knows) ?? detected;
}
