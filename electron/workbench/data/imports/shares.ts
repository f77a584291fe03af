import { type Db, sql } from '../../store/db.ts';

/** Each row of these names the import that owns it, if one does. */
export type OwnedTable = 'patents' | 'units' | 'entries';
/** An import may add rows to these too. They have no owner, only shares. */
export type SharedTable = 'entry_domains' | 'dictionaries';

export interface OwnedRow {
  id: number;
  importId: number | null;
}

export function addShare(db: Db, importId: number, table: OwnedTable | SharedTable, rowId: number): void {
  sql(db, 'INSERT OR IGNORE INTO import_shares VALUES (?, ?, ?)').run(table, rowId, importId);
}

/** Notes that this import also brought a row that another owns. Call inside `write`. */
export function shareOwnedRow(db: Db, importId: number, table: OwnedTable, row: OwnedRow): void {
  if (row.importId !== null && row.importId !== importId) addShare(db, importId, table, row.id);
}

/** The earliest other import with a share in the row. */
export const otherShareholder = (db: Db, importId: number, table: OwnedTable | SharedTable, rowId: number) =>
  sql<{ id: number | null }>(
    db,
    'SELECT min(import_id) AS id FROM import_shares WHERE table_name = ? AND row_id = ? AND import_id <> ?',
  ).get(table, rowId, importId)!.id;

/** A row without shares is the user's own, and must not go with any import. */
export function joinShareholders(db: Db, importId: number, table: SharedTable, rowId: number): void {
  if (otherShareholder(db, importId, table, rowId) !== null) addShare(db, importId, table, rowId);
}
