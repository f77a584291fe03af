import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import type { Job } from '../../store/job.ts';

const WATCH_MS = 100;
const PATIENCE_MS = 30_000;

/** Saves what is at `url`. A silent server is given up on, and holds up no cancel meanwhile. */
export async function download(job: Job, url: URL, path: string, mostBytes: number, patience = PATIENCE_MS) {
  const failure = (cause: Message) =>
    new UserError(
      msg(
        'The download from {host} failed: {cause} Try again, or fetch {url} yourself and choose the file.',
        {
          host: url.host,
          cause,
          url: url.href,
        },
      ),
    );
  const step = msg('Downloading from {host}', { host: url.host });
  const stop = new AbortController();
  let [received, total, heardAt] = [0, 0, Date.now()];
  const watch = setInterval(() => {
    try {
      job.progress(step, total ? Math.min(1, received / total) : undefined);
      if (Date.now() - heardAt > patience) throw failure(msg('it stopped answering.'));
    } catch (reason) {
      stop.abort(reason);
    }
  }, WATCH_MS);

  async function* content() {
    try {
      const response = await fetch(url, { signal: stop.signal });
      if (!response.ok || !response.body)
        throw failure(msg('it answered with status {status}.', { status: String(response.status) }));
      // A network that wants a sign-in answers every request with its own page.
      if (response.headers.get('content-type')?.startsWith('text/html'))
        throw failure(msg('it sent a web page in place of the file.'));
      total = Number(response.headers.get('content-length'));
      for await (const bytes of response.body as AsyncIterable<Uint8Array>) {
        [received, heardAt] = [received + bytes.length, Date.now()];
        if (received > mostBytes) throw failure(msg('it sent far more than the file should hold.'));
        yield bytes;
      }
    } catch (error) {
      if (stop.signal.aborted) throw stop.signal.reason;
      if (error instanceof UserError) throw error;
      throw failure(received ? msg('the connection broke.') : msg('it could not be reached.'));
    }
  }
  try {
    await pipeline(content, createWriteStream(path));
  } finally {
    clearInterval(watch);
    stop.abort();
  }
}
