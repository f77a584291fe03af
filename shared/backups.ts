/** Why a backup was made: `migration`, `restore` and `removal` (of a memory) hold the workspace as it was just before one. */
export type BackupReason = 'automatic' | 'manual' | 'migration' | 'restore' | 'removal';

export interface Backup {
  name: string;
  reason: BackupReason;
  at: string;
  bytes: number;
}
