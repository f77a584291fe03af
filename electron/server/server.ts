import { randomBytes } from 'node:crypto';
import { createServer, type RequestListener } from 'node:http';
import { resolve } from 'node:path';
import { msg, UserError } from '../../shared/message.ts';
import { listen } from './usual-port.ts';
import { Workspaces } from './workspaces.ts';

export interface RunningServer {
  /** Holds the secret: give it to the user's own window only. */
  url: string;
  /** For quitting: finishes the saves under way and frees the workspace, or ends the process if a job will not stop. */
  close(): Promise<void>;
}

const CLOSING_TIME_MS = 15_000;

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
  let app: Promise<RequestListener> | undefined;
  const loadApp = () => (app ??= import('./app.ts').then(({ createApp }) => createApp(workspaces, secret)));
  const server = createServer(
    (request, response) => void loadApp().then((handle) => handle(request, response)),
  );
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
  // Loaded last, while the lanes start on the other cores and the window opens.
  void loadApp();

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
