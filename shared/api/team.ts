import { type } from '@orpc/contract';
import * as z from 'zod';
import {
  type ShareChoice,
  shareSchema,
  teamAddressSchema,
  type TeamConflict,
  type TeamStatus,
} from '../team.ts';
import { browseCall, idSchema, saveCall, teamCall } from './procedure.ts';

export const team = {
  /** Null for someone who works alone. */
  status: saveCall.output(type<TeamStatus | null>()),
  /** Joining the same team again changes only the address or the password. */
  join: teamCall.input(teamAddressSchema),
  leave: teamCall,
  shares: saveCall.output(type<ShareChoice[]>()),
  share: teamCall.input(shareSchema.extend({ isShared: z.boolean() })),
  conflicts: saveCall.output(type<TeamConflict[]>()),
  /** `take` puts the offered change in place of what stands. */
  settle: teamCall.input(z.object({ conflictId: idSchema, take: z.boolean() })),
  /** Learns from the units that have come in, if they are few. Else that is left to a job. */
  learn: browseCall.output(type<{ needsJob: boolean }>()),
};
