import { msg } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { sourceKeyOf, targetKeyOf } from '../../../engine/templates/pattern.ts';
import { termKey } from '../../data/pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';
import { EDITIONS, storeEditions } from '../../store/editions.ts';
import type { Job } from '../../store/job.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';

interface KeyedTable {
  table: string;
  /** Each key column, with the SQL for its value. Where the text is not stored, the old key stands for it. */
  keys: Record<string, string>;
  /** What a row hands to the undecided one that already has its new keys. */
  decision?: string;
}

const DOCUMENT_LANG = '(SELECT lang FROM documents WHERE id = document_id)';
const PAIR_KEYS = { source_key: 'term_key(lang, source)', target_key: "term_key('en', target)" };

const KEYED_TABLES: KeyedTable[] = [
  { table: 'terms', keys: { key: 'term_key(lang, text)' } },
  { table: 'pairs', keys: PAIR_KEYS, decision: 'status, decided_by, decided_at, decided_in_bulk, reason' },
  { table: 'segments', keys: { source_key: `term_key(${DOCUMENT_LANG}, source)` } },
  { table: 'settled_names', keys: { source_key: `term_key(${DOCUMENT_LANG}, source_key)` } },
  {
    table: 'units',
    keys: { source_key: 'term_key(lang, source)', previous_key: 'term_key(lang, previous_key)' },
  },
  {
    table: 'templates',
    keys: {
      source_key: 'template_source_key(lang, source)',
      target_key: 'template_target_key(source, target)',
    },
    decision: 'status, decided_by, decided_at',
  },
  { table: 'compounds', keys: PAIR_KEYS },
  { table: 'sense_decisions', keys: PAIR_KEYS },
];

const ROWS_A_BATCH = 5000;

function defineKeyFunctions(db: Db): void {
  db.function('term_key', (lang: SourceLang | 'en', text: string | null) => text && termKey(lang, text));
  db.function('template_source_key', (lang: SourceLang, source: string) =>
    sourceKeyOf(languages[lang], source),
  );
  db.function('template_target_key', (source: string, target: string) => targetKeyOf({ source, target }));
}

function rekeyBatch(db: Db, { table, keys, decision }: KeyedTable, firstId: number): void {
  const [columns, values] = [Object.keys(keys).join(), Object.values(keys).join()];
  const outdated = `id >= ${firstId} AND id < ${firstId + ROWS_A_BATCH} AND (${columns}) IS NOT (${values})`;
  db.exec(`UPDATE OR IGNORE ${table} SET (${columns}) = (${values}) WHERE ${outdated}`);
  if (!decision) return;
  const twins = db
    .prepare(`SELECT id, lang, ${values} FROM ${table} WHERE ${outdated} AND status <> 'candidate'`)
    .raw();
  for (const twin of twins.all()) {
    sql(
      db,
      `UPDATE ${table} SET (${decision}) = (SELECT ${decision} FROM ${table} WHERE id = ?)
       WHERE (lang, ${columns}) = (?, ?, ?) AND status = 'candidate'`,
    ).run(twin);
  }
}

export { mustRekey } from '../../store/editions.ts';

/** Gives every stored text today's key. It can be stopped anywhere, and starts over. */
export function rekey(db: Db, job: Job): void {
  defineKeyFunctions(db);
  KEYED_TABLES.forEach((keyed, done) => {
    const lastId = sql<number>(db, `SELECT coalesce(max(id), 0) FROM ${keyed.table}`).pluck().get()!;
    for (let id = 0; id <= lastId; id += ROWS_A_BATCH) {
      job.progress(msg('Updating the indexes'), (done + id / (lastId + 1)) / KEYED_TABLES.length);
      write(db, () => rekeyBatch(db, keyed, id));
    }
  });
  write(db, () => {
    storeEditions(db, { keys: EDITIONS.keys });
    markChanged(db, 'lexicon');
  });
}
