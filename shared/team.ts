import * as z from 'zod';
import type { Message } from './message.ts';

export const SHARE_KINDS = ['memory', 'dictionary', 'decisions'] as const;
export type ShareKind = (typeof SHARE_KINDS)[number];

/** Members know a memory or a dictionary by its name. The decisions have none. */
export const shareSchema = z.object({ kind: z.enum(SHARE_KINDS), name: z.string().trim().max(200) });
export type Share = z.infer<typeof shareSchema>;

export interface ShareChoice extends Share {
  isShared: boolean;
  /** Whether the team has it, and whether this workspace does. */
  inTeam: boolean;
  isHere: boolean;
}

export const teamAddressSchema = z.object({
  /** postgres://login@host:port/database */
  address: z.string().trim().min(1).max(1000),
  password: z.string().max(1000).optional(),
  /** PEM: the firm's own authority, where no public one signed the server's certificate. */
  certificate: z.string().trim().max(100_000).optional(),
});
export type TeamAddress = z.infer<typeof teamAddressSchema>;

export const RIGHTS = ['read', 'contribute', 'approve'] as const;
export type Right = (typeof RIGHTS)[number];

export interface TeamStatus {
  address: string;
  /** What the server allowed this login when it last answered. */
  right: Right;
  syncedAt: string | null;
  /** Changes that the server does not have yet. */
  waiting: number;
  /** Conflicts and proposals. */
  unsettled: number;
  /** Grows whenever the others' changes have come in. */
  received: number;
  failure: Message | null;
}

export type RecordKind = 'unit' | 'entry' | 'pair' | 'template';

interface ConflictVersion {
  value: string | null;
  by: string;
  at: string;
  /** Left on a decision. */
  reason: string | null;
}

/** A change that the server kept aside, because another got there first or because it needs approval. */
export interface TeamConflict {
  id: number;
  reason: 'changed' | 'deleted' | 'proposed';
  kind: RecordKind;
  /** The texts by which a person knows the record. */
  about: string;
  /** Null where it is about the whole record. */
  field: string | null;
  /** Null for nothing. */
  standing: ConflictVersion | null;
  offered: ConflictVersion;
  /** The other entry, where the field is a relation. */
  related?: string | null;
}
