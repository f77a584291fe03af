import { type Db, sql } from '../store/db.ts';

type Row = Record<string, string | number | null>;

export interface Change {
  table: string;
  rowId: number;
  before: string | null;
  after: string | null;
}

const columnsOf = (db: Db, table: string) =>
  sql<{ name: string }>(db, 'SELECT name FROM pragma_table_info(?)')
    .all(table)
    .map(({ name }) => name);

/** Runs `change`, and notes every row that it inserts, updates or deletes in `tables`, cascades included. */
export function recordChanges<T>(db: Db, actionId: number, tables: readonly string[], change: () => T): T {
  const triggers = tables.flatMap((table) => {
    const image = (row: string) =>
      `json_object(${columnsOf(db, table)
        .map((name) => `'${name}', ${row}."${name}"`)
        .join()})`;
    const events = {
      insert: `new.id, NULL, ${image('new')}`,
      update: `new.id, ${image('old')}, ${image('new')}`,
      delete: `old.id, ${image('old')}, NULL`,
    };
    return Object.entries(events).map(([event, values]) => {
      const name = `journal_${table}_${event}`;
      db.exec(`CREATE TEMP TRIGGER ${name} AFTER ${event} ON ${table} BEGIN
        INSERT INTO action_changes (action_id, table_name, row_id, before, after) VALUES (${actionId}, '${table}', ${values});
      END`);
      return name;
    });
  });
  try {
    return change();
  } finally {
    // After a failure that rolled the transaction back, they are gone already.
    for (const name of triggers) db.exec(`DROP TRIGGER IF EXISTS ${name}`);
  }
}

/**
 * Moves one row from the state `from` to the state `to`, touching only the columns in which those differ.
 * False when the row has been changed since, and is left alone.
 */
export function replayChange(db: Db, { table, rowId, before: from, after: to }: Change): boolean {
  const current = sql<Row>(db, `SELECT * FROM ${table} WHERE id = ?`).get(rowId);
  if (to === null) {
    sql(db, `DELETE FROM ${table} WHERE id = ?`).run(rowId);
    return true;
  }
  const wanted = JSON.parse(to) as Row;
  if (from === null) {
    const columns = Object.keys(wanted);
    const statement = `INSERT OR IGNORE INTO ${table} ("${columns.join('","')}") VALUES (${columns.map(() => '?').join()})`;
    return !current && sql(db, statement).run(Object.values(wanted)).changes === 1;
  }
  const expected = JSON.parse(from) as Row;
  const columns = Object.keys(wanted).filter((name) => wanted[name] !== expected[name]);
  if (columns.length === 0) return true;
  if (!current || columns.some((name) => current[name] !== expected[name])) return false;
  const assignments = columns.map((name) => `"${name}" = ?`).join();
  sql(db, `UPDATE ${table} SET ${assignments} WHERE id = ?`).run(
    ...columns.map((name) => wanted[name]),
    rowId,
  );
  return true;
}
