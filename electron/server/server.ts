import { randomBytes } from 'node:crypto';
import { createServer, type ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import express, { type ErrorRequestHandler } from 'express';
import { ZodError } from 'zod';
import { msg, UserError } from '../../shared/message.ts';
import { explainFailure } from '../workbench/store/failures.ts';
import { packageFile } from '../workbench/store/package-files.ts';
import { sendAnswer } from './api-routes.ts';
import { failedAnswer } from './base/calls.ts';
import { refusal } from './base/refusals.ts';
import { guard } from './guards.ts';
import { listen } from './usual-port.ts';
import { Workspaces } from './workspaces.ts';

export interface RunningServer {
  /** Holds the secret: give it to the user's own window only. */
  url: string;
  /** For quitting: finishes the saves under way and frees the workspace, or ends the process if a job will not stop. */
  close(): Promise<void>;
}

const CLOSING_TIME_MS = 15_000;

/** These are named by their content and hold nothing of the user's. A browser that keeps them keeps their compiled code. */
const keepForGood = (response: ServerResponse) =>
  void response.setHeader('Cache-Control', 'private, max-age=31536000, immutable');

const reportFailure: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  if (response.headersSent) return next(error);
  const status =
    error instanceof ZodError || error instanceof UserError ? 400 : (error as { status?: number }).status;
  const failure = status === 413 ? refusal(msg('it is too large')) : explainFailure(error);
  sendAnswer(response, failedAnswer(failure, status));
};

export async function startServer({
  workspace,
  port = 0,
}: {
  workspace: string;
  port?: number;
}): Promise<RunningServer> {
  const file = resolve(workspace);
  const workspaces = new Workspaces(file);
  const secret = randomBytes(24).toString('base64url');
  const app = express()
    .disable('x-powered-by')
    .disable('etag')
    .use(guard(secret), (request, response, next) => void workspaces.current.routes(request, response, next))
    .use('/assets', express.static(packageFile('dist', 'renderer', 'assets'), { setHeaders: keepForGood }))
    .use(express.static(packageFile('dist', 'renderer')), reportFailure);
  const server = createServer(app);
  // An upload of gigabytes may take longer than Node's five minutes.
  server.requestTimeout = 0;
  try {
    port = await listen(server, file, port);
  } catch (error) {
    await workspaces.current.lanes.close();
    workspaces.current.release();
    throw new UserError(
      msg('Port {port} cannot be used: {cause}', { port, cause: (error as Error).message }),
    );
  }

  return {
    url: `http://127.0.0.1:${port}/?secret=${secret}`,
    async close() {
      server.close();
      const { lanes } = workspaces.current;
      const closed = lanes.close();
      await lanes.threads.save.close();
      // What is left can only be a job taking itself back, and the next start finishes that.
      const deadline = setTimeout(() => process.kill(process.pid, 'SIGKILL'), CLOSING_TIME_MS);
      await closed.finally(() => clearTimeout(deadline));
      server.closeAllConnections();
      workspaces.current.release();
    },
  };
}
