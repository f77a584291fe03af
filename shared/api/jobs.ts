import { type } from '@orpc/contract';
import { z } from 'zod';
import type { JobStatus } from '../jobs.ts';
import { idSchema, serverCall } from './procedure.ts';

export const jobs = {
  list: serverCall.output(type<JobStatus[]>()),
  cancel: serverCall.input(z.object({ jobId: idSchema })),
};
