import type { TermLang } from '../../../../shared/lexicon.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { notHalfImported } from '../imports/import-rows.ts';
import { termKey } from '../pairs/keys.ts';
import type { Fields, SharedRow, SharedRows, Stamp } from '../team/shared-rows.ts';
import { addDomain } from './entries.ts';
import { nameOfUid, readRelations, storeRelations } from './relations.ts';

// An entry's fields are its own columns, such as `note`; each column of each term, such as `usage en housing`; each
// domain; and each relation. So two people can add a term each, or change two things about one term.

interface EntryStamp extends Stamp {
  /** Its terms as `lang text`, in their order. */
  order: string[];
}

type Columns = Record<string, string | number | null>;
type TermRow = Columns & { id: number; lang: TermLang; text: string };

const RELATION = 'relation ';

/** These mean something on this computer only, name the row, or are several fields. */
const NOT_FIELDS = ['id', 'dictionary_id', 'import_id', 'entry_id', 'key', 'lang', 'text', 'relations'];

const columnsOf = (db: Db, table: string) =>
  sql<{ name: string; blank: string | null }>(
    db,
    'SELECT name, dflt_value AS blank FROM pragma_table_info(?)',
  )
    .all(table)
    .filter(({ name }) => !NOT_FIELDS.includes(name));

const filled = (row: Columns, suffix = '') =>
  Object.entries(row).flatMap(([name, value]) =>
    value && !NOT_FIELDS.includes(name) ? [[name + suffix, String(value)] as const] : [],
  );

const termsOf = (db: Db, entryId: number) =>
  sql<TermRow>(db, 'SELECT * FROM terms WHERE entry_id = ? ORDER BY id').all(entryId);

const nameOf = ({ lang, text }: TermRow) => `${lang} ${text}`;
const splitName = (name: string) => [name.slice(0, 2) as TermLang, name.slice(3)] as const;

const after = (fields: Fields, prefix: string) =>
  Object.keys(fields).flatMap((name) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : []));

function read(db: Db, id: number): SharedRow<EntryStamp> | undefined {
  const entry = sql<Columns>(db, 'SELECT * FROM entries WHERE id = ?').get(id);
  if (!entry) return undefined;
  const terms = termsOf(db, id);
  const domains = sql<string>(db, 'SELECT domain FROM entry_domains WHERE entry_id = ? ORDER BY id')
    .pluck()
    .all(id);
  return {
    localId: Number(entry.dictionary_id),
    fields: Object.fromEntries([
      ...filled(entry),
      ...terms.flatMap((term) => filled(term, ` ${nameOf(term)}`)),
      ...domains.map((domain) => [`domain ${domain}`, 'yes'] as const),
      ...Array.from(readRelations(String(entry.relations)), ([uid, kind]) => [RELATION + uid, kind] as const),
    ]),
    stamp: { about: terms.map(({ text }) => text).join(' / '), order: terms.map(nameOf) },
  };
}

function fill(db: Db, table: 'entries' | 'terms', id: number, fields: Fields, suffix = ''): void {
  const columns = columnsOf(db, table);
  const assignments = columns.map(({ name, blank }) => `"${name}" = coalesce(?, ${blank ?? 'NULL'})`);
  sql(db, `UPDATE ${table} SET ${assignments.join()} WHERE id = ?`).run(
    ...columns.map(({ name }) => fields[name + suffix]),
    id,
  );
}

function store(db: Db, { localId, fields, stamp }: SharedRow<EntryStamp>, id?: number): number {
  const entryId = id ?? insert(db, 'INSERT INTO entries (dictionary_id) VALUES (?)', localId);
  fill(db, 'entries', entryId, fields);
  storeRelations(
    db,
    entryId,
    after(fields, RELATION).map((uid) => [uid, fields[RELATION + uid]]),
  );

  const held = termsOf(db, entryId);
  const wanted = after(fields, 'usage ');
  for (const term of held)
    if (!wanted.includes(nameOf(term))) sql(db, 'DELETE FROM terms WHERE id = ?').run(term.id);
  for (const name of new Set([...stamp.order.filter((name) => wanted.includes(name)), ...wanted])) {
    const [lang, text] = splitName(name);
    const termId =
      held.find((term) => nameOf(term) === name)?.id ??
      insert(
        db,
        "INSERT INTO terms (entry_id, lang, text, key, usage) VALUES (?, ?, ?, ?, 'admitted')",
        ...[entryId, lang, text, termKey(lang, text)],
      );
    fill(db, 'terms', termId, fields, ` ${name}`);
  }

  const domains = after(fields, 'domain ');
  sql(
    db,
    'DELETE FROM entry_domains WHERE entry_id = ? AND domain NOT IN (SELECT value FROM json_each(?))',
  ).run(entryId, JSON.stringify(domains));
  for (const domain of domains) addDomain(db, entryId, domain);
  markChanged(db, 'lexicon');
  return entryId;
}

/** The entries of that dictionary with the very same terms. */
function alike(db: Db, { localId, fields }: SharedRow<EntryStamp>): number[] {
  const wanted = after(fields, 'usage ').sort();
  if (wanted.length === 0) return [];
  const [lang, text] = splitName(wanted.at(-1)!);
  return sql<number>(
    db,
    `SELECT e.id FROM terms t CROSS JOIN entries e ON e.id = t.entry_id
     WHERE t.lang = ? AND t.key = ? AND e.dictionary_id = ?`,
  )
    .pluck()
    .all(lang, termKey(lang, text), localId)
    .filter((id) => termsOf(db, id).map(nameOf).sort().join('\n') === wanted.join('\n'));
}

/** The entry that a field relates to, as a person knows it. */
export const relatedIn = (db: Db, field: string | null) =>
  field?.startsWith(RELATION) ? nameOfUid(db, field.slice(RELATION.length)) : undefined;

export const sharedEntries: SharedRows<EntryStamp> = {
  sharedAs: 'dictionary',
  idsSql: `SELECT id FROM entries WHERE dictionary_id = @localId AND ${notHalfImported('entries')}`,
  read,
  alike,
  store,
  remove(db, id) {
    sql(db, 'DELETE FROM entries WHERE id = ?').run(id);
    markChanged(db, 'lexicon');
  },
};
