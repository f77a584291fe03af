import type { SourceLang } from '../../../../shared/text.ts';
import {
  alignerDictionary,
  type AlignerDictionary,
  type Terms,
  withTerms,
} from '../../../engine/sentences/aligner-dictionary.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import { bundledDictionary } from './bundled-dictionary.ts';
import { lookUpTerm } from './look-up.ts';
import { type Db, sql } from '../../store/db.ts';

const FIRST_KEY_FROM = `SELECT min(key) FROM (
  SELECT min(source_key) AS key FROM pairs INDEXED BY pairs_decided
    WHERE status <> 'candidate' AND lang = ? AND source_key >= ?
  UNION ALL SELECT min(key) FROM terms WHERE lang = ? AND key >= ?)`;
const WRITES_SO_FAR = `SELECT data_version || ' ' || total_changes() FROM pragma_data_version`;

/**
 * The glossaries and the decisions, if there are any. Mined candidates stay out: they measure no better, and an
 * import would align differently according to how far its mining had got.
 */
function vettedTerms(db: Db, lang: SourceLang): Terms | undefined {
  const probe = sql<string | null>(db, FIRST_KEY_FROM).pluck();
  const firstKeyFrom = remember((prefix) => probe.get(lang, prefix, lang, prefix) ?? '');
  if (!firstKeyFrom('')) return undefined;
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
    lookUp(key) {
      if (firstKeyFrom(key) !== key) return undefined;
      const { options, barred } = lookUpTerm(db, { lang }, key);
      const targets = options.filter(({ origin }) => origin !== 'learned').map(({ target }) => target);
      return { targets, barred: [...barred] };
    },
  };
}

const bundled: Partial<Record<SourceLang, AlignerDictionary>> = {};
const held = new WeakMap<Db, { state: string; lexicon: AlignerDictionary }>();

/** The bundled dictionary with the workspace's terms, whose look-ups are kept until anyone writes to it. */
export function workspaceLexicon(db: Db, lang: SourceLang): AlignerDictionary {
  const state = `${lang} ${sql<string>(db, WRITES_SO_FAR).pluck().get()}`;
  let entry = held.get(db);
  if (entry?.state !== state) {
    const base = (bundled[lang] ??= alignerDictionary(languages[lang], bundledDictionary()));
    const terms = vettedTerms(db, lang);
    held.set(db, (entry = { state, lexicon: terms ? withTerms(base, terms) : base }));
  }
  return entry.lexicon;
}
