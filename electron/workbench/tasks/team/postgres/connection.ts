import type { Client, ClientConfig } from 'pg';
import { msg, UserError } from '../../../../../shared/message.ts';
import type { TeamAddress } from '../../../../../shared/team.ts';
import { readSecret, withoutSecret } from '../../../store/secrets.ts';

const CONNECTING_TIME_MS = 5000;
/** A server that has gone silent must not hold the sync for ever. */
const ANSWERING_TIME_MS = 60_000;

export const secretName = (address: string) => `team ${address}`;

/** Gives the address as it may be stored and shown, with any password apart. */
export function parseAddress({ address, password, certificate }: TeamAddress): TeamAddress {
  const url = URL.parse(address.includes('://') ? address : `postgres://${address}`);
  if (!url || !/^postgres(?:ql)?:$/.test(url.protocol) || !url.hostname || !url.username || url.pathname.length < 2)
    throw new UserError(msg('A team’s address looks like postgres://login@server/database.'));
  return {
    address: `postgres://${url.username}@${url.host}${url.pathname}`,
    password: password || decodeURIComponent(url.password) || undefined,
    certificate: certificate || undefined,
  };
}

const passwordOf = ({ address, password }: TeamAddress) =>
  password ?? readSecret(secretName(address)) ?? process.env.PGPASSWORD;

/** Off this computer TLS is always on and verified: nothing in the address or the environment turns that off. */
export function connectionConfig(team: TeamAddress): ClientConfig {
  const { hostname, port, username, pathname } = new URL(team.address);
  const host = hostname.replace(/^\[|\]$/g, '');
  const isHere = /^(?:localhost|127(?:\.\d+){3}|::1)$/.test(host);
  return {
    host,
    port: Number(port || 5432),
    user: decodeURIComponent(username),
    database: decodeURIComponent(pathname.slice(1)),
    password: () => passwordOf(team) ?? '',
    ssl: isHere && !team.certificate ? false : { rejectUnauthorized: true, ca: team.certificate },
    application_name: 'Duiyi',
    keepAlive: true,
    connectionTimeoutMillis: CONNECTING_TIME_MS,
    query_timeout: ANSWERING_TIME_MS,
  };
}

function explain(team: TeamAddress, error: unknown): UserError {
  const { code = '', message } = error as { code?: string; message: string };
  const values = { address: team.address, cause: withoutSecret(message || code, passwordOf(team)) };
  if (code.startsWith('28') || message.startsWith('SASL'))
    return new UserError(msg('{address} refused the login or its password.', values));
  if (code === '42501') return new UserError(msg('{address} does not allow this login to do that: {cause}', values));
  if (code === '3F000' || code === '42P01')
    return new UserError(msg('{address} has not been set up for Duiyi. Its owner runs "duiyi team setup".', values));
  if (/CERT|SIGNATURE/.test(code) || /\bSSL\b/.test(message))
    return new UserError(msg('{address} cannot be trusted, so nothing was sent: {cause}', values));
  return new UserError(
    /^(?!08|57)[0-9P][0-9A-Z]{4}$/.test(code)
      ? msg('{address} answered: {cause}', values)
      : msg('{address} cannot be reached: {cause}', values),
  );
}

/** Connects when first asked, and again after a failure. Every failure is a `UserError` without the password. */
export class TeamConnection {
  readonly team: TeamAddress;
  #client: Client | undefined;

  constructor(team: TeamAddress) {
    this.team = team;
  }

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    try {
      if (!this.#client) {
        const { Client } = await import('pg');
        // A connection that breaks while idle fails its next query, which reports it.
        this.#client = new Client(connectionConfig(this.team)).on('error', () => undefined);
        await this.#client.connect();
      }
      return (await this.#client.query(text, values)).rows as Row[];
    } catch (error) {
      this.close();
      throw error instanceof UserError ? error : explain(this.team, error);
    }
  }

  close(): void {
    // Not awaited: a silent server would never answer.
    this.#client?.end().catch(() => undefined);
    this.#client = undefined;
  }
}
