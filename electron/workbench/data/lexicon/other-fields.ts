import type { SourceLang } from '../../../../shared/text.ts';
import type { Field } from '../../../../shared/vocabulary.ts';
import { fieldsOfDomains } from '../../../engine/vocabulary/fields.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { fieldsIn } from './term-context.ts';

const TERMS_READ = 600;
/** A glossary with fewer words of one field may be of any, as a client's short list is. */
const FEWEST_WORDS = 20;

const knownFields = cachedUntilChanged(['lexicon'], () => new Map<string, Field[]>());

function fieldsOfDictionary(db: Db, lang: SourceLang, dictionaryId: number): Field[] {
  const known = knownFields(db);
  const name = `${lang} ${dictionaryId}`;
  if (!known.has(name)) {
    const keys = sql<string>(
      db,
      `SELECT t.key FROM entries e CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = e.id
       WHERE e.dictionary_id = ? AND t.lang = ? LIMIT ${TERMS_READ}`,
    ).pluck();
    known.set(name, fieldsIn(lang, keys.all(dictionaryId, lang).join('、'), FEWEST_WORDS));
  }
  return known.get(name)!;
}

/** Whether an entry is of a field, by its IPC codes or else by its dictionary's words, and that is none of `wanted`. */
export function isOfOtherField(
  db: Db,
  lang: SourceLang,
  { domains, dictionaryId }: { domains: readonly string[]; dictionaryId: number },
  wanted: readonly Field[] = [],
): boolean {
  const named = fieldsOfDomains(domains);
  const fields = named.length > 0 ? named : fieldsOfDictionary(db, lang, dictionaryId);
  return fields.length > 0 && !fields.some((field) => wanted.includes(field));
}
