import * as contracts from '../../../shared/api/clients.ts';
import { listClients, removeClient } from '../../workbench/data/clients/clients.ts';
import { listMemories, nameMemory } from '../../workbench/data/memory/memories.ts';
import { assignDocument, saveClient } from '../../workbench/tasks/clients/edit-clients.ts';
import { removeMemory } from '../../workbench/tasks/clients/remove-memory.ts';
import { implementing } from './context.ts';

const clientsRoute = implementing(contracts.clients);
const memoriesRoute = implementing(contracts.memories);

export const clients = clientsRoute.router({
  list: clientsRoute.list.handler(({ context }) => listClients(context.db)),
  save: clientsRoute.save.handler(({ context, input }) => ({ clientId: saveClient(context.db, input) })),
  remove: clientsRoute.remove.handler(({ context, input }) => removeClient(context.db, input.clientId)),
  assign: clientsRoute.assign.handler(({ context, input }) => assignDocument(context.db, input)),
});

export const memories = memoriesRoute.router({
  list: memoriesRoute.list.handler(({ context }) => listMemories(context.db)),
  name: memoriesRoute.name.handler(
    ({ context, input }) => void nameMemory(context.db, input.name, input.memoryId),
  ),
  remove: memoriesRoute.remove.handler(({ context: { db, job }, input }) =>
    removeMemory(db, job, input.memoryId),
  ),
});
