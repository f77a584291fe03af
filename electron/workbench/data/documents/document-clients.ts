import type { Client } from '../../../../shared/clients.ts';
import { type Db, sql } from '../../store/db.ts';
import { getClient } from '../clients/clients.ts';

export function clientOfDocument(db: Db, documentId: number | undefined): Client | undefined {
  const clientId = sql<number | null>(db, 'SELECT client_id FROM documents WHERE id = ?')
    .pluck()
    .get(documentId ?? null);
  return clientId ? getClient(db, clientId) : undefined;
}

/** Call inside `write`. */
export function setClientAndDue(db: Db, documentId: number, clientId: number | null, due: string | null): void {
  sql(db, 'UPDATE documents SET client_id = ?, due = ? WHERE id = ?').run(clientId, due, documentId);
}
