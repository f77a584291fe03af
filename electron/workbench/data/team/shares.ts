import type { Share, ShareKind } from '../../../../shared/team.ts';
import { type Db, sql } from '../../store/db.ts';

export interface ShareRow {
  collection: string;
  kind: ShareKind;
  localId: number;
  cursor: number;
}

export const collectionOf = ({ kind, name }: Share) => `${kind}:${name}`;

export function shareOf(collection: string): Share {
  const [, kind, name] = /^(\w+):(.*)$/s.exec(collection)!;
  return { kind: kind as ShareKind, name };
}

export const listShares = (db: Db) =>
  sql<ShareRow>(db, 'SELECT collection, kind, local_id AS localId, cursor FROM team_shares ORDER BY kind').all();

export const isShared = (db: Db, kind: ShareKind, localId: number) =>
  listShares(db).some((share) => share.kind === kind && share.localId === localId);

// Call these inside `write`.

export function addShare(db: Db, share: Share, localId: number): void {
  sql(db, 'INSERT INTO team_shares (collection, kind, local_id) VALUES (?, ?, ?)').run(collectionOf(share), share.kind, localId);
}

export function moveCursor(db: Db, collection: string, cursor: number): void {
  sql(db, 'UPDATE team_shares SET cursor = ? WHERE collection = ?').run(cursor, collection);
}

/** The rows stay, here and on the server. */
export function dropShare(db: Db, collection: string): void {
  sql(db, 'DELETE FROM team_shares WHERE collection = ?').run(collection);
  sql(db, 'DELETE FROM team_links WHERE collection = ?').run(collection);
}

export function forgetTeam(db: Db): void {
  db.exec(`DELETE FROM team_shares; DELETE FROM team_links; DELETE FROM team_changes; DELETE FROM team_outbox;
    DELETE FROM team_conflicts`);
}
