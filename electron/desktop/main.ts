import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { app, BrowserWindow, dialog, Menu } from 'electron';
import { startServer } from '../server/server.ts';
import { explainFailure } from '../workbench/store/failures.ts';
import { defaultWorkspaceFile } from '../workbench/store/workspace.ts';
import { applicationMenu } from './menu.ts';
import { say } from './say.ts';
import { offlineSession } from './session.ts';
import { openWindow } from './window.ts';

// A closing page sends its last draft as it goes.
const LAST_SAVE_MS = 500;

function fail(error: unknown): void {
  dialog.showErrorBox('Duiyi', say(explainFailure(error)));
  app.exit(1);
}

async function run(): Promise<void> {
  const { values } = parseArgs({
    args: process.argv.slice(1),
    strict: false,
    options: { workspace: { type: 'string' }, port: { type: 'string' } },
  });
  const server = await startServer({
    workspace: String(values.workspace ?? defaultWorkspaceFile()),
    port: Number(values.port ?? 0),
  });
  const session = offlineSession(new URL(server.url).origin);
  let quitting = false;

  function show(): void {
    const window = BrowserWindow.getAllWindows().at(0);
    if (window?.isMinimized()) window.restore();
    if (window) window.focus();
    else if (!quitting) openWindow(server.url, session).catch(fail);
  }

  app.on('second-instance', show);
  // On macOS the program outlives its window, and the Dock icon opens another.
  app.on('activate', show);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  app.on('will-quit', (event) => {
    event.preventDefault();
    if (quitting) return;
    quitting = true;
    delay(LAST_SAVE_MS)
      .then(() => server.close())
      .then(() => app.exit(), fail);
  });

  Menu.setApplicationMenu(applicationMenu());
  show();
}

app.enableSandbox();
if (app.requestSingleInstanceLock()) {
  // Not awaited: Electron becomes ready only after this module has finished loading.
  app.whenReady().then(run).catch(fail);
} else {
  console.error('Duiyi is already running: its window has been brought to the front.');
  app.quit();
}
