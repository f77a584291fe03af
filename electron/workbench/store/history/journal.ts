import { type Db, sql } from '../db.ts';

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
  const [expected, wanted] = [from, to].map((image) =>
    image === null ? undefined : (JSON.parse(image) as Row),
  );
  if (!expected) return !current && insertRow(db, table, wanted!);
  const columns = Object.keys(expected).filter((name) => wanted?.[name] !== expected[name]);
  if (!current) return !wanted || columns.length === 0;
  if (columns.some((name) => current[name] !== expected[name])) return false;
  if (!wanted) sql(db, `DELETE FROM ${table} WHERE id = ?`).run(rowId);
  else if (columns.length > 0) {
    const assignments = columns.map((name) => `"${name}" = ?`).join();
    sql(db, `UPDATE ${table} SET ${assignments} WHERE id = ?`).run(
      ...columns.map((name) => wanted[name]),
      rowId,
    );
  }
  return true;
}

function insertRow(db: Db, table: string, row: Row): boolean {
  const columns = Object.keys(row);
  const statement = `INSERT OR IGNORE INTO ${table} ("${columns.join('","')}") VALUES (${columns.map(() => '?').join()})`;
  return sql(db, statement).run(Object.values(row)).changes === 1;
}
