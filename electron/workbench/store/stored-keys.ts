import type { SourceLang } from '../../../shared/text.ts';
import { remember } from '../../engine/remember.ts';
import { type Db, sql } from './db.ts';

const NEXT_KEY = `SELECT min(key) FROM (
  SELECT min(source_key) AS key FROM pairs WHERE lang = @lang AND source_key >= @prefix
  UNION ALL SELECT min(key) FROM terms WHERE lang = @lang AND key >= @prefix
  UNION ALL SELECT min(source_key) FROM settled_names WHERE document_id = @documentId AND source_key >= @prefix)`;

/** Finds the workspace's terms by their first characters: a few index probes, at any size. It keeps its answers. */
export function storedKeys(db: Db, lang: SourceLang, documentId = 0) {
  const probe = sql<string | null>(db, NEXT_KEY).pluck();
  // The first stored key that starts with `prefix`, or nothing.
  const firstWith = remember((prefix) => {
    const next = probe.get({ lang, prefix, documentId });
    return next?.startsWith(prefix) ? next : '';
  });

  /** The keys that folded `text` has at `start`, shortest first. */
  function at(text: string, start: number): string[] {
    const keys: string[] = [];
    let [prefix, next] = ['', ''];
    for (const character of text.slice(start, start + 100)) {
      prefix += character;
      if (!next.startsWith(prefix)) next = firstWith(prefix);
      if (!next) break;
      if (next === prefix) keys.push(prefix);
    }
    return keys;
  }
  return { at, has: (key: string) => at(key, 0).at(-1) === key };
}
