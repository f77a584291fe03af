import type { SourceLang } from '../../../../shared/text.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { type Db, sql } from '../../store/db.ts';

const KNOWN = `SELECT 1 FROM pairs WHERE lang = @lang AND source_key = @key
  UNION ALL SELECT 1 FROM terms WHERE lang = @lang AND key = @key
  UNION ALL SELECT 1 FROM units WHERE lang = @lang AND source_key = @key`;

/** A term in kanji alone looks Chinese: what the workspace already holds settles it. */
export function guessLanguage(db: Db, text: string): SourceLang {
  const detected = detectLanguage(text);
  const knows = (lang: SourceLang) => sql(db, KNOWN).get({ lang, key: languages[lang].key(text) });
  return [detected, ...SOURCE_LANGS].find(knows) ?? detected;
}
