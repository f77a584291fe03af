import { listClients, removeClient } from '../../workbench/data/clients/clients.ts';
import { listMemories, nameMemory } from '../../workbench/data/memory/memories.ts';
import { assignDocument, saveClient } from '../../workbench/tasks/clients/edit-clients.ts';
import { removeMemory } from '../../workbench/tasks/clients/remove-memory.ts';
import { api } from './context.ts';

export const clients = api.clients.router({
  list: api.clients.list.handler(({ context }) => listClients(context.db)),
  save: api.clients.save.handler(({ context, input }) => ({ clientId: saveClient(context.db, input) })),
  remove: api.clients.remove.handler(({ context, input }) => removeClient(context.db, input.clientId)),
  assign: api.clients.assign.handler(({ context, input }) => assignDocument(context.db, input)),
});

export const memories = api.memories.router({
  list: api.memories.list.handler(({ context }) => listMemories(context.db)),
  name: api.memories.name.handler(({ context, input }) => void nameMemory(context.db, input.name, input.memoryId)),
  remove: api.memories.remove.handler(({ context: { db, job }, input }) => removeMemory(db, job, input.memoryId)),
});
