/** Why a backup was made: `migration` and `restore` hold the workspace as it was just before one. */
export type BackupReason = 'automatic' | 'manual' | 'migration' | 'restore';

export interface Backup {
  name: string;
  reason: BackupReason;
  at: string;
  bytes: number;
}
