import { type } from '@orpc/contract';
import * as z from 'zod';
import type { Backup } from '../backups.ts';
import type { JobStatus } from '../jobs.ts';
import { settingsSchema } from '../settings.ts';
import { idSchema, serverCall } from './procedure.ts';

export const jobs = {
  list: serverCall.output(type<JobStatus[]>()),
  cancel: serverCall.input(z.object({ jobId: idSchema })),
};

/** These work on a workspace too damaged to open. */
export const backups = {
  list: serverCall.output(type<{ workspace: string; backups: Backup[] }>()),
  restore: serverCall.input(z.object({ name: z.string().max(100) })),
};

export const newWorkspaceSchema = z.object({
  name: z.string().trim().min(1).max(200),
  /** The user's own, to start it with. */
  settings: settingsSchema.omit({ openDocumentId: true }).partial(),
});

export const workspaces = {
  list: serverCall.output(type<{ file: string; name: string; isOpen: boolean }[]>()),
  /** The one call in which the page names a path. Only a workspace is opened. */
  open: serverCall.input(z.object({ file: z.string().min(1).max(4000) })),
  /** Makes one, and opens it. */
  create: serverCall.input(newWorkspaceSchema),
};
