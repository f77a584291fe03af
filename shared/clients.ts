import * as z from 'zod';
import { checkSettingsSchema } from './checks.ts';

/** Takes whatever names no other memory. It can be emptied, and never goes. */
export const OWN_MEMORY_ID = 1;

export interface MemorySummary {
  id: number;
  name: string;
  units: number;
}

export const MAX_PENALTY = 30;

const id = z.int().positive();

/** The word list for spelling is the translator's, whoever the client. */
export const clientChecksSchema = checkSettingsSchema.omit({ knownWords: true }).partial();

/** What is left out stays as it is. */
export const clientChangesSchema = z.object({
  /** Undefined for a new client. */
  clientId: id.optional(),
  name: z.string().trim().min(1).max(200),
  /** The memory to write to. A new client gets one of its own name. */
  memoryId: id.optional(),
  /** The other memories to read, each with the points that its matches lose. */
  reads: z.array(z.object({ memoryId: id, penalty: z.int().min(0).max(MAX_PENALTY) })).optional(),
  /** Best first. */
  dictionaries: z.array(z.object({ id, enabled: z.boolean() })).optional(),
  checks: clientChecksSchema.optional(),
});
export type ClientChanges = z.infer<typeof clientChangesSchema>;

export interface Client extends Required<Pick<ClientChanges, 'name' | 'memoryId' | 'reads' | 'checks'>> {
  id: number;
}

/** The penalty keeps a match that was made for someone else from being taken unread. */
export const READS_AT_FIRST: Client['reads'] = [{ memoryId: OWN_MEMORY_ID, penalty: 1 }];
