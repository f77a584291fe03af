import { type } from '@orpc/contract';
import { z } from 'zod';
import type { Backup } from '../backups.ts';
import type { JobStatus } from '../jobs.ts';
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
