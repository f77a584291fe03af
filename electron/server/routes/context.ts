import type { AnyContractRouter } from '@orpc/contract';
import { implement } from '@orpc/server';
import type { Job } from '../../workbench/store/job.ts';
import type { Db } from '../../workbench/store/db.ts';
import type { Transfers } from '../base/transfers.ts';

export interface LaneContext {
  db: Db;
  job: Job;
  transfers: Transfers;
}

/** Takes one feature's contract: building the schemas of all would hold up every thread's start. */
export const implementing = <Contract extends Record<string, AnyContractRouter>>(contract: Contract) =>
  implement(contract).$context<LaneContext>();
