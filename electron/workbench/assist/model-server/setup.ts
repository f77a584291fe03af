import { msg, UserError } from '../../../../shared/message.ts';
import {
  type ModelServer,
  type ModelSetup,
  modelSetupSchema,
  NO_MODEL,
} from '../../../../shared/model-server.ts';
import { readComputerFile, writeComputerFile } from '../../store/computer-files.ts';
import { keepSecret, readSecret } from '../../store/secrets.ts';

// Not in the workspace: one that comes from somebody else must not decide where text is sent.
const FILE = 'model-server';

/** A server, with the key that it is given. */
export interface Connection extends ModelServer {
  key?: string;
}

/** The address without a slash at its end. One with no path gets the usual `/v1`. */
export function baseUrl(address: string): URL {
  const url = URL.parse(address.trim());
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError(
      msg('The model server’s address must start with http:// or https://, and end in /v1.'),
    );
  if (url.username || url.password || url.search || url.hash)
    throw new UserError(msg('The model server’s address must end in /v1, and hold no key or password.'));
  url.pathname = url.pathname.replace(/\/+$/, '') || '/v1';
  return url;
}

const secretName = (url: string) => `model-server ${baseUrl(url).origin}`;

const readSetup = () => readComputerFile(FILE, modelSetupSchema) ?? NO_MODEL;

export function getModelSetup(): ModelSetup & { hasKey: boolean } {
  const setup = readSetup();
  return { ...setup, hasKey: setup.url !== '' && readSecret(secretName(setup.url)) !== undefined };
}

export function saveModelSetup({ key, ...setup }: ModelSetup & { key?: string }): void {
  if (setup.enabled && !setup.model) throw new UserError(msg('Choose a model first.'));
  const name = setup.url || setup.enabled ? secretName(setup.url) : undefined;
  const before = readSetup().url;
  if (before && secretName(before) !== name) keepSecret(secretName(before), '');
  if (name && key !== undefined) keepSecret(name, key);
  writeComputerFile(FILE, setup);
}

export const withKeptKey = (server: Connection): Connection => ({
  ...server,
  key: server.key ?? readSecret(secretName(server.url)),
});

/** The server that the user has set up and switched on. */
export function activeConnection(): Connection {
  const { enabled, ...server } = readSetup();
  if (!enabled) throw new UserError(msg('No model is set up. Choose one in Settings.'));
  return withKeptKey(server);
}
