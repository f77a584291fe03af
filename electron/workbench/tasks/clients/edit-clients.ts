import { type ClientChanges, READS_AT_FIRST } from '../../../../shared/clients.ts';
import { getClient, storeClient } from '../../data/clients/clients.ts';
import { setClientAndDue } from '../../data/documents/document-clients.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { rankForClient } from '../../data/lexicon/dictionaries.ts';
import { findOrAddMemory, memoryName, memoryOfDocument, moveUnitsOfDocument } from '../../data/memory/memories.ts';
import type { Db } from '../../store/db.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';

export function saveClient(db: Db, { clientId, name, dictionaries, ...changes }: ClientChanges): number {
  return write(db, () => {
    const before = clientId === undefined ? undefined : getClient(db, clientId);
    const memoryId = changes.memoryId ?? before?.memoryId ?? findOrAddMemory(db, name);
    const reads = changes.reads ?? before?.reads ?? READS_AT_FIRST;
    for (const used of [{ memoryId }, ...reads]) memoryName(db, used.memoryId);
    const id = storeClient(db, { id: clientId, name, memoryId, reads, checks: { ...before?.checks, ...changes.checks } });
    if (dictionaries) rankForClient(db, id, dictionaries);
    return id;
  });
}

/** What is undefined stays. Segments that are confirmed already follow the document into its new client's memory. */
export function assignDocument(
  db: Db,
  changes: { documentId: number; clientId?: number | null; due?: string | null },
): void {
  write(db, () => {
    const document = getDocument(db, changes.documentId);
    const { clientId = document.clientId, due = document.due } = changes;
    setClientAndDue(db, document.id, clientId && getClient(db, clientId).id, due);
    if (clientId === document.clientId) return;
    moveUnitsOfDocument(db, document.id, memoryOfDocument(db, document.id));
    markChanged(db, 'lexicon');
  });
}
