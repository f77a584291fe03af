import { type Right, RIGHTS, type TeamAddress } from '../../../../../shared/team.ts';
import { parseAddress, TeamConnection } from './connection.ts';
import { refuseNewer } from './requests.ts';
import { TEAM_MIGRATIONS } from './schema.ts';

const GRANTS: Record<Right, string[]> = {
  read: ['USAGE ON SCHEMA duiyi', 'SELECT ON ALL TABLES IN SCHEMA duiyi'],
  contribute: ['EXECUTE ON FUNCTION duiyi.push, duiyi.settle'],
  approve: ['EXECUTE ON FUNCTION duiyi.approve'],
};

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/**
 * Sets a database up for a team, or brings it to this release, all or nothing. Each right is a role named after the
 * database, which `logins` are added to.
 */
export async function setUpTeam(owner: TeamAddress, logins: Partial<Record<Right, string[]>>, migrations = TEAM_MIGRATIONS) {
  const server = new TeamConnection(parseAddress(owner));
  try {
    await server.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('duiyi setup'))");
    const [{ database, isSetUp }] = await server.query<{ database: string; isSetUp: boolean }>(
      `SELECT current_database() AS database, to_regclass('duiyi.team') IS NOT NULL AS "isSetUp"`,
    );
    const version = isSetUp ? (await server.query<{ version: number }>('SELECT version FROM duiyi.team'))[0].version : 0;
    refuseNewer(server, version, migrations.length);
    for (const migration of migrations.slice(version)) await server.query(migration);
    await server.query('UPDATE duiyi.team SET version = $1', [migrations.length]);

    const roles = RIGHTS.map((right) => `${database}_${right}`);
    for (const [i, right] of RIGHTS.entries()) {
      const role = quoted(roles[i]);
      const found = await server.query('SELECT FROM pg_roles WHERE rolname = $1', [roles[i]]);
      if (found.length === 0) await server.query(`CREATE ROLE ${role}`);
      for (const grant of RIGHTS.slice(0, i + 1).flatMap((included) => GRANTS[included]))
        await server.query(`GRANT ${grant} TO ${role}`);
      for (const login of logins[right] ?? []) await server.query(`GRANT ${role} TO ${quoted(login)}`);
    }
    await server.query('COMMIT');
    return { version: migrations.length, roles };
  } finally {
    server.close();
  }
}
