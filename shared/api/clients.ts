import { type } from '@orpc/contract';
import * as z from 'zod';
import { type Client, clientChangesSchema, type MemorySummary } from '../clients.ts';
import { msg } from '../message.ts';
import { browseCall, idSchema, jobCall, saveCall } from './procedure.ts';

export const clients = {
  list: saveCall.output(type<Client[]>()),
  save: saveCall.input(clientChangesSchema).output(type<{ clientId: number }>()),
  /** Its documents and its memory stay. */
  remove: saveCall.input(z.object({ clientId: idSchema })),
  /** Null takes the client or the date away. */
  assign: saveCall.input(
    z.object({ documentId: idSchema, clientId: idSchema.nullish(), due: z.iso.date().nullish() }),
  ),
};

export const memories = {
  list: browseCall.output(type<MemorySummary[]>()),
  /** Renames a memory, or makes a new one. */
  name: browseCall.input(
    z.object({ name: z.string().trim().min(1).max(200), memoryId: idSchema.optional() }),
  ),
  remove: jobCall(msg('Removing a memory')).input(z.object({ memoryId: idSchema })),
};
