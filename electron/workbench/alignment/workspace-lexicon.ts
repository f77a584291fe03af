import type { SourceLang } from '../../../shared/text.ts';
import type { Lexicon } from '../../engine/sentences/bitext.ts';
import { createLexicon, remembered, type Terms } from '../../engine/sentences/lexicon.ts';
import { languages } from '../../engine/text/language.ts';
import { bundledDictionary } from '../lexicon/bundled-dictionary.ts';
import { lookUpTerm } from '../lexicon/look-up.ts';
import { type Db, sql } from '../store/db.ts';

const MOST_TARGETS = 12;

const FIRST_KEY_FROM = `SELECT min(key) FROM (
  SELECT min(source_key) AS key FROM pairs WHERE lang = ? AND source_key >= ?
  UNION ALL SELECT min(key) FROM terms WHERE lang = ? AND key >= ?)`;

/** The terms as they are now. Every probe is kept: a text asks about the same few words again and again. */
export function workspaceTerms(db: Db, lang: SourceLang): Terms {
  const probe = sql<string | null>(db, FIRST_KEY_FROM).pluck();
  const firstKeyFrom = remembered((prefix) => probe.get(lang, prefix, lang, prefix) ?? '');
  if (!firstKeyFrom('')) return { at: () => [], lookUp: () => undefined };
  return {
    at(folded, start) {
      const keys: string[] = [];
      for (let end = start + 2; end <= folded.length; end++) {
        const prefix = folded.slice(start, end);
        const key = firstKeyFrom(prefix);
        if (!key.startsWith(prefix)) break;
        if (key === prefix) keys.push(key);
      }
      return keys;
    },
    lookUp: remembered((key) => {
      if (firstKeyFrom(key) !== key) return undefined;
      const { options, barred } = lookUpTerm(db, { lang }, key);
      return { targets: options.slice(0, MOST_TARGETS).map(({ target }) => target), barred: [...barred] };
    }),
  };
}

const held = new WeakMap<Db, { state: string; lexicon: Lexicon }>();

/** The bundled dictionary with the workspace's terms, kept until anyone writes to the workspace. */
export function workspaceLexicon(db: Db, lang: SourceLang): Lexicon {
  const writes = sql<string>(
    db,
    `SELECT data_version || ' ' || total_changes() FROM pragma_data_version`,
  ).pluck();
  const state = `${lang} ${writes.get()}`;
  let entry = held.get(db);
  if (entry?.state !== state) {
    entry = { state, lexicon: createLexicon(languages[lang], bundledDictionary(), workspaceTerms(db, lang)) };
    held.set(db, entry);
  }
  return entry.lexicon;
}
