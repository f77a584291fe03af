import { implement } from '@orpc/server';
import { laneContract } from '../../../shared/api/contract.ts';
import type { Job } from '../../workbench/store/job.ts';
import type { Db } from '../../workbench/store/db.ts';
import type { Transfers } from '../base/transfers.ts';

export interface LaneContext {
  db: Db;
  job: Job;
  transfers: Transfers;
}

export const api = implement(laneContract).$context<LaneContext>();
