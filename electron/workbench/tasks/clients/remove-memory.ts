import { OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { listClients } from '../../data/clients/clients.ts';
import { importsIntoMemory } from '../../data/imports/import-rows.ts';
import { deleteSomeOfMemory, memoryName } from '../../data/memory/memories.ts';
import { isShared } from '../../data/team/shares.ts';
import { learnFromMemory } from '../../learning/learn.ts';
import { backUp } from '../../store/backups.ts';
import type { Db } from '../../store/db.ts';
import { type Job, unwatched } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { removeImport } from '../imports/imports.ts';

const BATCH_SIZE = 1000;

/** Its units go with all that was learned from them, after a backup. Documents and decisions stay. */
export function removeMemory(db: Db, job: Job, memoryId: number): void {
  const memory = memoryName(db, memoryId);
  const writer = listClients(db).find((client) => client.memoryId === memoryId);
  if (writer && memoryId !== OWN_MEMORY_ID) {
    throw new UserError(
      msg('The client {client} writes to {memory}. Give it another memory, or delete it, first.', {
        client: writer.name,
        memory,
      }),
    );
  }
  if (isShared(db, 'memory', memoryId))
    throw new UserError(
      msg('{memory} is shared, and would be emptied for the whole team. Stop sharing it first.', { memory }),
    );
  job.progress(msg('Backing up the workspace'));
  backUp(db, 'removal');
  // From here on it cannot be cancelled, which would leave half a memory.
  job.progress(msg('Forgetting what was removed'));
  for (const importId of importsIntoMemory(db, memoryId)) removeImport(db, unwatched, importId);
  while (write(db, () => deleteSomeOfMemory(db, memoryId, BATCH_SIZE)));
  learnFromMemory(db, unwatched, {});
}
