import * as z from 'zod';
import type { Message } from '../../../../shared/message.ts';
import { RIGHTS, type TeamStatus } from '../../../../shared/team.ts';
import type { Db } from '../../store/db.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { write } from '../../store/write.ts';
import { countConflicts } from './conflicts.ts';
import { countWaiting } from './links.ts';

const membershipSchema = z.object({
  /** Never with a password. */
  address: z.string(),
  certificate: z.string().optional(),
  /** Of the database, so that another at the same address is noticed. */
  teamId: z.string(),
  right: z.enum(RIGHTS),
  collections: z.array(z.string()),
  /** The server's count of changes, when all of them had come in. */
  clock: z.number(),
  syncedAt: z.string().nullable(),
  received: z.number(),
  failure: z.custom<Message>().nullable(),
});

export type Membership = z.infer<typeof membershipSchema>;

export const getMembership = (db: Db) => readSetting(db, 'team', membershipSchema);

export const setMembership = (db: Db, membership: Membership | null) => writeSetting(db, 'team', membership);

export function updateMembership(db: Db, changes: Partial<Membership>): void {
  write(db, () => {
    const membership = getMembership(db);
    if (membership) setMembership(db, { ...membership, ...changes });
  });
}

export function teamStatus(db: Db): TeamStatus | null {
  const membership = getMembership(db);
  if (!membership) return null;
  const { address, right, syncedAt, received, failure } = membership;
  return {
    address,
    right,
    syncedAt,
    received,
    failure,
    waiting: countWaiting(db),
    unsettled: countConflicts(db),
  };
}
