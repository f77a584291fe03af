import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, globSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { packageFile } from '../../store/package-files.ts';
import { TeamConnection } from './postgres/connection.ts';
import { setUpTeam } from './postgres/setup.ts';

// A real PostgreSQL for tests and benchmarks, in a scratch folder and on a free port of the loopback.

/** Where `npm test` installs one, if the system has none and it is not root. */
export const OWN_POSTGRES = packageFile('node_modules', '.cache', 'postgresql');
export const PASSWORD = 'invented-pass-7319';
const NOBODY = 65534;

export const findPostgres = () =>
  [
    ...(process.env.PATH ?? '').split(delimiter),
    ...globSync('/usr/lib/postgresql/*/bin'),
    join(OWN_POSTGRES, 'bin'),
  ].find((folder) => existsSync(join(folder, 'initdb')) && existsSync(join(folder, 'postgres')));

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function startPostgres(settings: Record<string, string> = {}) {
  const programs = findPostgres();
  if (!programs) throw new Error('The team tests need PostgreSQL: put initdb on the PATH.');
  const folder = mkdtempSync(join(tmpdir(), 'duiyi-postgres-'));
  // PostgreSQL refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (owner.uid) chownSync(folder, NOBODY, NOBODY);
  const [data, port, options] = [join(folder, 'data'), await freePort(), { ...owner, cwd: folder }];
  writeFileSync(join(folder, 'password'), PASSWORD);
  execFileSync(
    join(programs, 'initdb'),
    [
      '-D',
      data,
      '-U',
      'owner',
      '--pwfile=password',
      '--auth=scram-sha-256',
      '-E',
      'UTF8',
      '--locale=C',
      '--no-sync',
    ],
    options,
  );
  const flags = Object.entries({
    listen_addresses: '127.0.0.1',
    port,
    unix_socket_directories: '',
    ...settings,
  });
  const addressOf = (login: string, database: string) => ({
    address: `postgres://${login}@127.0.0.1:${port}/${database}`,
    password: PASSWORD,
  });
  let server: ReturnType<typeof spawn> | undefined;

  async function asOwner<Row>(database: string, ...statements: string[]): Promise<Row[]> {
    const connection = new TeamConnection(addressOf('owner', database));
    let rows: Row[] = [];
    for (const statement of statements) rows = await connection.query<Row>(statement);
    connection.close();
    return rows;
  }

  async function start(): Promise<void> {
    const args = ['-D', data, ...flags.flatMap(([name, value]) => ['-c', `${name}=${value}`])];
    server = spawn(join(programs!, 'postgres'), args, { ...options, stdio: 'ignore' });
    while (!(await asOwner('postgres', 'SELECT 1').catch(() => false))) {
      if (server.exitCode !== null) throw new Error('PostgreSQL did not start.');
      await delay(50);
    }
  }

  /** Without warning to its clients, and with recovery at the next start. */
  async function crash(): Promise<void> {
    if (server?.kill('SIGQUIT')) await once(server, 'exit');
    server = undefined;
  }

  await start();
  const logins = ['reader', 'translator', 'reviewer', 'lexicographer'];
  await asOwner('postgres', ...logins.map((login) => `CREATE ROLE ${login} LOGIN PASSWORD '${PASSWORD}'`));
  let teams = 0;

  return {
    data,
    start,
    crash,
    asOwner,
    addressOf,
    /** A new database, set up. Gives its name. */
    async newTeam(): Promise<string> {
      const database = `team${++teams}`;
      await asOwner('postgres', `CREATE DATABASE ${database}`);
      await setUpTeam(addressOf('owner', database), {
        read: ['reader'],
        contribute: ['translator'],
        approve: ['reviewer', 'lexicographer'],
      });
      return database;
    },
    async remove(): Promise<void> {
      await crash();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
