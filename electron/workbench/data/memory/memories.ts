import { type MemorySummary, OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { listClients } from '../clients/clients.ts';
import { clientOfDocument } from '../documents/document-clients.ts';
import { segmentIdsSql } from '../documents/fragments.ts';
import { countUnits } from './read-units.ts';

/** The points that a match loses, for each memory that is read. Undefined where all are read, at no cost. */
export type Penalties = ReadonlyMap<number, number> | undefined;

export function listMemories(db: Db): MemorySummary[] {
  const [own, ...others] = sql<MemorySummary>(
    db,
    `SELECT id, name, (SELECT count(*) FROM units WHERE memory_id = m.id AND memory_id <> ${OWN_MEMORY_ID}) AS units
     FROM memories m ORDER BY id <> ${OWN_MEMORY_ID}, name COLLATE NOCASE`,
  ).all();
  // The index leaves the first memory out.
  return [{ ...own, units: others.reduce((rest, { units }) => rest - units, countUnits(db)) }, ...others];
}

export const findMemory = (db: Db, name: string) =>
  sql<number>(db, 'SELECT id FROM memories WHERE name = ?').pluck().get(name);

export function memoryNamed(db: Db, name: string): number {
  const id = findMemory(db, name);
  if (id === undefined) throw new UserError(msg('There is no memory named {name}.', { name }));
  return id;
}

export function memoryName(db: Db, id: number): string {
  const name = sql<string>(db, 'SELECT name FROM memories WHERE id = ?').pluck().get(id);
  if (name === undefined) throw new UserError(msg('This memory is no longer in the workspace.'));
  return name;
}

/** Renames a memory, or makes a new one. Gives its id. */
export function nameMemory(db: Db, name: string, id?: number): number {
  return write(db, () => {
    if (![undefined, id].includes(findMemory(db, name)))
      throw new UserError(msg('There is a memory named {name} already.', { name }));
    if (id === undefined) return insert(db, 'INSERT INTO memories (name) VALUES (?)', name);
    sql(db, 'UPDATE memories SET name = ? WHERE id = ?').run(name, id);
    return id;
  });
}

export const findOrAddMemory = (db: Db, name: string) => findMemory(db, name) ?? nameMemory(db, name);

/** Where a document's confirmed segments go. */
export const memoryOfDocument = (db: Db, documentId: number) =>
  clientOfDocument(db, documentId)?.memoryId ?? OWN_MEMORY_ID;

export function penaltiesOf(db: Db, documentId: number | undefined): Penalties {
  const client = clientOfDocument(db, documentId);
  return client && new Map(client.reads.map(({ memoryId, penalty }) => [memoryId, penalty])).set(client.memoryId, 0);
}

/** Call inside `write`. */
export function moveUnitsOfDocument(db: Db, documentId: number, memoryId: number): void {
  sql(db, `UPDATE units SET memory_id = ? WHERE segment_id IN ${segmentIdsSql('?')}`).run(memoryId, documentId);
}

/** For a memory that a failed import made. A client may have been given it meanwhile. */
export function dropIfUnused(db: Db, id: number): void {
  write(db, () => {
    if (listClients(db).some(({ memoryId }) => memoryId === id)) return;
    sql(db, 'DELETE FROM memories WHERE id = @id AND NOT EXISTS (SELECT 1 FROM units WHERE memory_id = @id)').run({ id });
  });
}

/** Deletes up to `limit` units, and with the last of them the memory. False when none is left. Call inside `write`. */
export function deleteSomeOfMemory(db: Db, id: number, limit: number): boolean {
  const isOwn = id === OWN_MEMORY_ID;
  const { changes } = sql(
    db,
    `DELETE FROM units WHERE id IN
       (SELECT id FROM units WHERE memory_id = ? ${isOwn ? '' : `AND memory_id <> ${OWN_MEMORY_ID}`} LIMIT ?)`,
  ).run(id, limit);
  if (changes < limit && !isOwn) sql(db, 'DELETE FROM memories WHERE id = ?').run(id);
  return changes === limit;
}
