import type { PairStatus, TermOption } from '../../../shared/terms.ts';
import type { SourceLang } from '../../../shared/text.ts';
import { english } from '../../engine/text/english.ts';
import { languages } from '../../engine/text/language.ts';
import { type Db, sql } from '../store/db.ts';
import { bundledDictionary } from './bundled-dictionary.ts';

/** Where a term is being translated; the document brings its domain and its choice of dictionaries. */
export interface TermContext {
  lang: SourceLang;
  documentId?: number;
}

export interface TermKnowledge {
  /** Best first: approved, then the user's dictionaries, then learned, then the bundled dictionary. */
  options: TermOption[];
  /** The English keys that were rejected or are forbidden, and must never be offered or linked. */
  barred: ReadonlySet<string>;
}

interface PairRow {
  target: string;
  key: string;
  status: PairStatus;
  frequency: number;
}

const pairsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<PairRow>(
    db,
    `SELECT target, target_key AS key, status, frequency FROM pairs WHERE lang = ? AND source_key = ?
     ORDER BY decided_at DESC, confidence DESC, frequency DESC`,
  ).all(lang, sourceKey);

const glossaryTermsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<{ target: string; key: string; usage: string; dictionary: string }>(
    db,
    `SELECT t.text AS target, t.key, t.usage, d.name AS dictionary FROM terms s
     CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
     JOIN entries e ON e.id = s.entry_id JOIN dictionaries d ON d.id = e.dictionary_id
     WHERE s.lang = ? AND s.key = ? AND t.lang = 'en' ORDER BY t.usage <> 'preferred', t.id`,
  ).all(lang, sourceKey);

/** All that the workspace knows of one source term. */
export function lookUpTerm(db: Db, { lang }: TermContext, source: string): TermKnowledge {
  const language = languages[lang];
  const sourceKey = language.key(source);
  const pairs = pairsOf(db, lang, sourceKey);
  const glossary = glossaryTermsOf(db, lang, sourceKey);
  const barred = new Set(
    [
      ...pairs.filter(({ status }) => status === 'rejected'),
      ...glossary.filter(({ usage }) => usage === 'forbidden'),
    ].map(({ key }) => key),
  );
  const options = new Map<string, TermOption>();
  const offer = (key: string, option: Omit<TermOption, 'frequency'>) => {
    if (barred.has(key) || options.has(key)) return;
    options.set(key, { ...option, frequency: pairs.find((pair) => pair.key === key)?.frequency ?? 0 });
  };
  for (const { key, target, status } of pairs)
    if (status === 'approved') offer(key, { target, origin: 'approved' });
  for (const { key, target, dictionary } of glossary) offer(key, { target, origin: 'glossary', dictionary });
  for (const { key, target, frequency } of pairs)
    if (frequency > 0) offer(key, { target, origin: 'learned' });
  for (const target of bundledDictionary().glosses(language.chineseKey(sourceKey))) {
    offer(english.key(target), { target, origin: 'dictionary' });
  }
  return { options: [...options.values()], barred };
}

const NEXT_KEY = `SELECT min(key) AS key FROM (
  SELECT min(source_key) AS key FROM pairs WHERE lang = @lang AND source_key >= @prefix
  UNION ALL SELECT min(key) FROM terms WHERE lang = @lang AND key >= @prefix)`;

/** The keys in the workspace that `folded` has at `start`, shortest first: a few index probes, at any size. */
export function storedKeysAt(db: Db, lang: SourceLang, folded: string, start: number): string[] {
  const keys: string[] = [];
  let prefix = '';
  for (const character of folded.slice(start, start + 100)) {
    prefix += character;
    const next = sql<{ key: string | null }>(db, NEXT_KEY).get({ lang, prefix })?.key;
    if (!next?.startsWith(prefix)) break;
    if (next === prefix) keys.push(prefix);
  }
  return keys;
}
