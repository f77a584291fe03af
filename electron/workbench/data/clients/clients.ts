import type { Client } from '../../../../shared/clients.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';

type ClientRow = Omit<Client, 'reads' | 'checks'> & { reads: string; checks: string };

const SELECT_CLIENTS = `SELECT id, name, memory_id AS memoryId, checks,
    (SELECT json_group_array(json_object('memoryId', memory_id, 'penalty', penalty))
     FROM client_memories WHERE client_id = c.id) AS reads
  FROM clients c`;

const toClient = (row: ClientRow): Client => ({
  ...row,
  reads: JSON.parse(row.reads) as Client['reads'],
  checks: JSON.parse(row.checks) as Client['checks'],
});

export const listClients = (db: Db) =>
  sql<ClientRow>(db, `${SELECT_CLIENTS} ORDER BY name COLLATE NOCASE`).all().map(toClient);

export function getClient(db: Db, id: number): Client {
  const row = sql<ClientRow>(db, `${SELECT_CLIENTS} WHERE id = ?`).get(id);
  if (!row) throw new UserError(msg('This client is no longer in the workspace.'));
  return toClient(row);
}

export const findClient = (db: Db, name: string) => listClients(db).find((client) => client.name === name);

export function clientNamed(db: Db, name: string): Client {
  const client = findClient(db, name);
  if (!client) throw new UserError(msg('There is no client named {name}.', { name }));
  return client;
}

/** Adds the client if it has no id. Call inside `write`. */
export function storeClient(db: Db, client: Omit<Client, 'id'> & { id?: number }): number {
  const { name, memoryId, reads, checks } = client;
  if (![undefined, client.id].includes(findClient(db, name)?.id))
    throw new UserError(msg('There is a client named {name} already.', { name }));
  const id = client.id ?? insert(db, 'INSERT INTO clients (name, memory_id) VALUES (?, ?)', name, memoryId);
  sql(db, 'UPDATE clients SET name = ?, memory_id = ?, checks = ? WHERE id = ?').run(
    ...[name, memoryId, JSON.stringify(checks), id],
  );
  sql(db, 'DELETE FROM client_memories WHERE client_id = ?').run(id);
  for (const read of reads.filter((other) => other.memoryId !== memoryId))
    sql(db, 'INSERT OR REPLACE INTO client_memories VALUES (?, ?, ?)').run(id, read.memoryId, read.penalty);
  return id;
}

export function removeClient(db: Db, id: number): void {
  write(db, () => {
    sql(db, 'DELETE FROM clients WHERE id = ?').run(id);
    markChanged(db, 'lexicon');
  });
}

/** The name of the client whose id is this SQL value. */
export const clientNameSql = (id: string) => `(SELECT name FROM clients WHERE id = ${id})`;
