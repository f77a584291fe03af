import { msg, UserError } from '../../../../../shared/message.ts';
import type { RecordKind, Right, TeamConflict } from '../../../../../shared/team.ts';
import type { Batch } from '../../../data/team/links.ts';
import type { Fields, Stamp } from '../../../data/team/shared-rows.ts';
import type { TeamConnection } from './connection.ts';
import { TEAM_MIGRATIONS } from './schema.ts';

/** A row's way from what the server last knew of it to what it is now. Null for no row. */
export interface Change {
  uid: string;
  collection: string;
  kind: RecordKind;
  before: Fields | null;
  after: Fields | null;
  stamp: Stamp;
}

export interface TeamRecord {
  uid: string;
  kind: RecordKind;
  fields: Fields | null;
  stamp: Stamp;
  seq: number;
}

export interface TeamState {
  teamId: string;
  clock: number;
  right: Right;
  collections: string[];
}

const MOST_CONFLICTS = 2000;

export function refuseNewer({ team: { address } }: TeamConnection, version: number, latest: number): void {
  if (version > latest)
    throw new UserError(msg('A newer Duiyi has set up {address}. Update Duiyi to use it.', { address }));
}

export async function askState(server: TeamConnection): Promise<TeamState> {
  const [{ version, ...state }] = await server.query<TeamState & { version: number }>(
    `SELECT id AS "teamId", version, clock::float8, ARRAY(SELECT name FROM duiyi.collections ORDER BY 1) AS collections,
       CASE WHEN NOT has_function_privilege('duiyi.push(uuid, jsonb)', 'EXECUTE') THEN 'read'
         WHEN has_function_privilege('duiyi.approve()', 'EXECUTE') THEN 'approve' ELSE 'contribute' END AS right
     FROM duiyi.team`,
  );
  refuseNewer(server, version, TEAM_MIGRATIONS.length);
  if (version < TEAM_MIGRATIONS.length) {
    const { address } = server.team;
    throw new UserError(
      msg('An older Duiyi has set up {address}. Its owner runs "duiyi team setup" again.', { address }),
    );
  }
  return state;
}

export const sendBatch = (server: TeamConnection, { id, changes }: Batch) =>
  server.query('SELECT duiyi.push($1, $2)', [id, changes]);

export const askRecords = (server: TeamConnection, collection: string, after: number, limit: number) =>
  server.query<TeamRecord>(
    `SELECT uid, kind, fields, stamp, seq::float8 FROM duiyi.records r
     WHERE collection = $1 AND seq > $2 ORDER BY r.seq LIMIT $3`,
    [collection, after, limit],
  );

const version = (row: string, value: string) => `json_build_object('value', ${value}, 'at', ${row}.at,
  'reason', ${row === 'r' ? 'r.fields' : 'c.stamp'} ->> 'reason',
  'by', ${row}.login || coalesce(' (' || nullif(nullif(${row}.stamp ->> 'by', ''), ${row}.login) || ')', ''))`;

export const askConflicts = (server: TeamConnection, collections: string[]) =>
  server.query<TeamConflict>(
    `SELECT c.id::float8, reason, kind, coalesce(nullif(r.stamp ->> 'about', ''), c.stamp ->> 'about') AS about, field,
       CASE WHEN fields IS NOT NULL THEN
         ${version('r', "coalesce(fields ->> field, CASE WHEN field IS NULL THEN coalesce(fields ->> 'status', fields ->> 'target', r.stamp ->> 'about') END)")}
       END AS standing,
       ${version('c', "CASE WHEN field IS NULL THEN value ->> 'status' ELSE value #>> '{}' END")} AS offered
     FROM duiyi.conflicts c JOIN duiyi.records r USING (uid)
     WHERE collection = ANY ($1) ORDER BY c.id LIMIT ${MOST_CONFLICTS}`,
    [collections],
  );

/** False where someone else has settled it first. */
export const sendSettlement = async (server: TeamConnection, conflictId: number, take: boolean) =>
  (await server.query<{ done: boolean }>('SELECT duiyi.settle($1, $2) AS done', [conflictId, take]))[0].done;
