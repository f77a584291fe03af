import type Database from 'better-sqlite3';

export type Db = Database.Database;

const statements = new WeakMap<Db, Map<string, Database.Statement>>();

/** A prepared statement, kept for the life of the connection. `pluck` and `raw` stay on for all who use the same text. */
export function sql<Row = unknown>(db: Db, text: string): Database.Statement<unknown[], Row> {
  let prepared = statements.get(db);
  if (!prepared) statements.set(db, (prepared = new Map<string, Database.Statement>()));
  let statement = prepared.get(text);
  if (!statement) prepared.set(text, (statement = db.prepare(text)));
  return statement as Database.Statement<unknown[], Row>;
}

/** Runs an INSERT and gives the new row's id. */
export const insert = (db: Db, text: string, ...values: unknown[]) =>
  Number(sql(db, text).run(...values).lastInsertRowid);

export const now = () => new Date().toISOString();
