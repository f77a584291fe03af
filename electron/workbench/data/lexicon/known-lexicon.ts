import type { SourceLang } from '../../../../shared/text.ts';
import { remember } from '../../../engine/remember.ts';
import {
  indexTranslations,
  type KnownTranslations,
  type Translations,
} from '../../../engine/terms/known-pairs.ts';
import { languages } from '../../../engine/languages/index.ts';
import { bundledDictionary } from './bundled-dictionary.ts';
import { type Db, sql } from '../../store/db.ts';

/** Longer entries are sayings and names. */
const LONGEST_BUNDLED_TERM = 7;
const indexBundled = remember((chineseKey) => indexTranslations(bundledDictionary().glosses(chineseKey)));

function bundledTranslations(chineseKey: string): Translations | undefined {
  const isEntry = chineseKey.length <= LONGEST_BUNDLED_TERM && bundledDictionary().has(chineseKey);
  return isEntry ? indexBundled(chineseKey) : undefined;
}

const NEXT_KEY = `SELECT min(key) AS key FROM (
  SELECT min(key) AS key FROM terms WHERE lang = @lang AND key >= @key
  UNION ALL SELECT min(source_key) FROM pairs INDEXED BY pairs_decided
    WHERE lang = @lang AND source_key >= @key AND status <> 'candidate')`;

const USERS_VERDICTS = `SELECT t.key, t.usage = 'forbidden' AS barred FROM terms s
  CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
  WHERE s.lang = @lang AND s.key = @key AND t.lang = 'en'
  UNION ALL SELECT target_key, 1 FROM pairs INDEXED BY pairs_decided
  WHERE lang = @lang AND source_key = @key AND status <> 'candidate' AND status = 'rejected'`;

const MOST_ANSWERS = 300_000;

function openLexicon(db: Db, lang: SourceLang): KnownTranslations {
  const language = languages[lang];
  const nextKey = (key: string) => sql<{ key: string | null }>(db, NEXT_KEY).get({ lang, key })!.key;
  if (nextKey('') === null) return { translations: (key) => bundledTranslations(language.chineseKey(key)) };

  const nextKeys = new Map<string, string | null>();
  /** The first stored key that starts with `key`. Most strings are settled by a shorter one, without a query. */
  function firstWith(key: string): string | null {
    let found = nextKeys.get(key);
    if (found === undefined) {
      found = key.length > 1 ? firstWith(key.slice(0, -1)) : '';
      if (found !== null && found < key) found = nextKey(key);
      if (nextKeys.size === MOST_ANSWERS) nextKeys.clear();
      nextKeys.set(key, (found = found?.startsWith(key) ? found : null));
    }
    return found;
  }

  const merged = new Map<string, Translations>();
  function withUsersTerms(key: string): Translations {
    const verdicts = sql<{ key: string; barred: number }>(db, USERS_VERDICTS).all({ lang, key });
    const keys = (barred: number) =>
      verdicts.filter((verdict) => verdict.barred === barred).map(({ key }) => key);
    const glosses = bundledDictionary().glosses(language.chineseKey(key));
    if (merged.size === MOST_ANSWERS) merged.clear();
    merged.set(key, indexTranslations([...glosses, ...keys(0)], keys(1)));
    return merged.get(key)!;
  }

  return {
    translations: (key) =>
      firstWith(key) === key
        ? (merged.get(key) ?? withUsersTerms(key))
        : bundledTranslations(language.chineseKey(key)),
  };
}

/** The newest step that touched terms, and a string that changes with every decision, undo and glossary. */
export const lexiconState = (db: Db) =>
  sql<{ action: number; state: string }>(
    db,
    `SELECT coalesce(max(id), 0) AS action, concat_ws(' ', max(id), sum(id * undone), (SELECT max(id) FROM terms),
       (SELECT group_concat(id) FROM imports WHERE kind = 'lexicon')) AS state
     FROM actions WHERE scope IN ('terms', 'lexicon')`,
  ).get()!;

const opened = new WeakMap<Db, { state: string } & Partial<Record<SourceLang, KnownTranslations>>>();

/** For each language, the user's dictionaries and the bundled one, less what was rejected, as they are now. */
export function knownLexicons(db: Db): (lang: SourceLang) => KnownTranslations {
  const { state } = lexiconState(db);
  if (opened.get(db)?.state !== state) opened.set(db, { state });
  const lexicons = opened.get(db)!;
  return (lang) => (lexicons[lang] ??= openLexicon(db, lang));
}
