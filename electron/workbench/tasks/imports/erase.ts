import { learnFromMemory } from '../../learning/learn.ts';
import { type Db, sql } from '../../store/db.ts';
import { unwatched } from '../../store/job.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';
import { otherShareholder, type OwnedTable, type SharedTable } from '../../data/imports/shares.ts';

const BATCH_SIZE = 1000;

const STANDING_CHANGES = 'action_changes c JOIN actions a ON a.id = c.action_id AND a.undone = 0';

/** The undo journal knows which rows a user has changed. */
const EDITED = {
  units: `SELECT c.row_id AS id FROM ${STANDING_CHANGES} WHERE c.table_name = 'units'`,
  entries: `SELECT iif(c.table_name = 'entries', c.row_id, coalesce(c.after, c.before) ->> 'entry_id') AS id
    FROM ${STANDING_CHANGES}`,
};

const DELETE_SHARED: Record<SharedTable, string> = {
  entry_domains: 'DELETE FROM entry_domains WHERE id = @id',
  dictionaries:
    'DELETE FROM dictionaries WHERE id = @id AND NOT EXISTS (SELECT 1 FROM entries WHERE dictionary_id = @id)',
};

/** `settle` must take its row out of what `query` selects. */
function inBatches<Row>(db: Db, query: string, importId: number, settle: (row: Row) => void): void {
  const next = sql<Row>(db, `${query} LIMIT ${BATCH_SIZE}`);
  for (let size = BATCH_SIZE; size === BATCH_SIZE;) {
    write(db, () => {
      const rows = next.all(importId);
      rows.forEach(settle);
      size = rows.length;
    });
  }
}

const ownedBy = (table: OwnedTable) => `SELECT id FROM ${table} WHERE import_id = ?`;

/** A patent that another import also brought passes to it, with its units. */
function handOverPatents(db: Db, importId: number): void {
  const shared = `${ownedBy('patents')} AND EXISTS (SELECT 1 FROM import_shares s
    WHERE table_name = 'patents' AND row_id = id AND s.import_id <> patents.import_id)`;
  inBatches<{ id: number }>(db, shared, importId, ({ id }) => {
    const heir = otherShareholder(db, importId, 'patents', id);
    sql(db, 'UPDATE patents SET import_id = ? WHERE id = ?').run(heir, id);
    sql(db, 'UPDATE units SET import_id = ? WHERE patent_id = ? AND +import_id = ?').run(heir, id, importId);
  });
}

function releaseRows(db: Db, importId: number, table: keyof typeof EDITED): void {
  const edited = new Set(
    sql<{ id: number }>(db, EDITED[table])
      .all()
      .map(({ id }) => id),
  );
  inBatches<{ id: number }>(db, ownedBy(table), importId, ({ id }) => {
    const heir = edited.has(id) ? null : otherShareholder(db, importId, table, id);
    if (heir === null && !edited.has(id)) sql(db, `DELETE FROM ${table} WHERE id = ?`).run(id);
    else sql(db, `UPDATE ${table} SET import_id = ? WHERE id = ?`).run(heir, id);
    if (table === 'entries') markChanged(db, 'lexicon');
  });
}

function releaseShares(db: Db, importId: number): void {
  const shares = 'SELECT table_name AS "table", row_id AS id FROM import_shares WHERE import_id = ?';
  inBatches<{ table: OwnedTable | SharedTable; id: number }>(db, shares, importId, ({ table, id }) => {
    sql(db, 'DELETE FROM import_shares WHERE table_name = ? AND row_id = ? AND import_id = ?').run(
      table,
      id,
      importId,
    );
    if (!(table in DELETE_SHARED) || otherShareholder(db, importId, table, id) !== null) return;
    sql(db, DELETE_SHARED[table as SharedTable]).run({ id });
    markChanged(db, 'lexicon');
  });
}

/** Takes an import out, in steps that can each be repeated after a kill. */
export function eraseImport(db: Db, importId: number): void {
  write(db, () => sql(db, 'UPDATE imports SET complete = 0 WHERE id = ?').run(importId));
  handOverPatents(db, importId);
  releaseRows(db, importId, 'units');
  releaseRows(db, importId, 'entries');
  inBatches<{ id: number }>(db, ownedBy('patents'), importId, ({ id }) => {
    sql(db, 'UPDATE units SET patent_id = NULL WHERE patent_id = ?').run(id);
    sql(db, 'DELETE FROM patents WHERE id = ?').run(id);
  });
  releaseShares(db, importId);
  learnFromMemory(db, unwatched, { importId });
  write(db, () => {
    sql(db, 'DELETE FROM imports WHERE id = ?').run(importId);
    markChanged(db, 'imports');
  });
}
