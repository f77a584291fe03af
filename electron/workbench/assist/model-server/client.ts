import * as z from 'zod';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { hostOffThisComputer, type ListedModel } from '../../../../shared/model-server.ts';
import { withoutSecret } from '../../store/secrets.ts';
import { baseUrl, type Connection } from './setup.ts';

// Every request to a model server is made through this file.

/** How long a server may say nothing. The first words wait for the model to be loaded. */
export const PATIENCE_MS = { list: 15_000, firstWords: 180_000, nextWords: 45_000 };

/** The server works, but this one answer is of no use. */
export class BadAnswer extends UserError {}

function requireConsent({ allowedHosts }: Connection, host: string | undefined): void {
  if (host && !allowedHosts.includes(host))
    throw new UserError(
      msg(
        'Text would leave this computer for {host}, so none was sent. Allow it in Settings, or with --allow-host on the command line.',
        { host },
      ),
    );
}

/** The library adds headers from the environment and about this computer; none of them is sent. No redirect is followed. */
const fetchFor =
  ({ key }: Connection): typeof fetch =>
  (url, init) =>
    fetch(url, {
      ...init,
      redirect: 'manual',
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
    });

/** The library is loaded here, and so only for those who use a model. */
async function openClient(connection: Connection) {
  const { href } = baseUrl(connection.url);
  requireConsent(connection, hostOffThisComputer(href));
  if (/[^ -~]/.test(connection.key ?? ''))
    throw new UserError(msg('The key may hold only plain Latin letters, digits and signs.'));
  const { OpenAI } = await import('openai');
  return new OpenAI({
    baseURL: href,
    apiKey: 'unused',
    fetch: fetchFor(connection),
    maxRetries: 0,
    // The callers keep the time.
    timeout: 2 * PATIENCE_MS.firstWords,
    logLevel: 'off',
  });
}

export const statusOf = (error: unknown) => (error as { status?: number }).status;

function reasonFor({ url, model, key }: Connection, error: Error): Message {
  const [address, status] = [baseUrl(url).href, statusOf(error)];
  const detail = withoutSecret(error.message, key).replace(/\s+/g, ' ').slice(0, 300);
  if (status === 401 || status === 403)
    return msg('The model server at {address} wants another key.', { address });
  if (status && status >= 300 && status < 400)
    return msg('The model server at {address} redirects elsewhere, which Duiyi does not follow.', {
      address,
    });
  if (status === 404 && model && detail.includes(model))
    return msg('The model server has no model named {model}.', { model });
  if (status === 404 || error instanceof SyntaxError || error instanceof z.ZodError)
    return msg('What answers at {address} is no OpenAI-compatible server. The address usually ends in /v1.', {
      address,
    });
  if (status || ('error' in error && error.error))
    return msg('The model server reports: {detail}', { detail });
  if (/terminated/.test(detail)) return msg('The model server broke off its answer.');
  return msg('No model server answers at {address}. Start it, or correct the address in Settings.', {
    address,
  });
}

/** It has no `cause`, which might carry the key into a log. */
export const explained = (connection: Connection, error: unknown) =>
  error instanceof UserError ? error : new UserError(reasonFor(connection, error as Error));

export const tooSlow = (ms: number) =>
  new UserError(
    msg('The model server said nothing for {seconds} seconds.', { seconds: Math.ceil(ms / 1000) }),
  );

async function withinPatience<T>(
  connection: Connection,
  ask: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const signal = AbortSignal.timeout(PATIENCE_MS.list);
  try {
    return await ask(signal);
  } catch (error) {
    throw signal.aborted ? tooSlow(PATIENCE_MS.list) : explained(connection, error);
  }
}

const ollamaTags = z.object({
  models: z.array(z.object({ name: z.string(), remote_host: z.string().nullish() })),
});
const modelList = z.array(z.object({ id: z.string() }));
const OLLAMA_CLOUD = { name: /[-:]cloud$/i, host: 'ollama.com' };
const fullName = (model: string) => model.toLowerCase().replace(/:latest$/, '');

/** Ollama passes some models on to another host, and says so only in its own API. Other servers have no such list. */
async function forwarding(connection: Connection, signal: AbortSignal) {
  const response = await fetchFor(connection)(new URL('api/tags', baseUrl(connection.url)), { signal });
  const body = await response.text();
  let models: z.infer<typeof ollamaTags>['models'] = [];
  try {
    ({ models } = ollamaTags.parse(JSON.parse(body)));
  } catch {
    // Not Ollama.
  }
  return (model: string) => {
    const remote = models.find(({ name }) => fullName(name) === fullName(model))?.remote_host;
    if (remote) return URL.parse(remote)?.host || remote;
    return OLLAMA_CLOUD.name.test(model) ? OLLAMA_CLOUD.host : undefined;
  };
}

export async function listModels(connection: Connection): Promise<ListedModel[]> {
  const client = await openClient(connection);
  return withinPatience(connection, async (signal) => {
    const { data } = z.object({ data: modelList.nullable() }).parse(await client.get('/models', { signal }));
    const hostOf = await forwarding(connection, signal);
    return (data ?? []).map(({ id }) => ({ name: id, forwardedTo: hostOf(id) }));
  });
}

/** The client for sending text. It is asked for anew each time, since a name can come to mean a forwarded model. */
export async function openClientForText(connection: Connection) {
  const client = await openClient(connection);
  const hostOf = await withinPatience(connection, (signal) => forwarding(connection, signal));
  requireConsent(connection, hostOf(connection.model));
  return client;
}
