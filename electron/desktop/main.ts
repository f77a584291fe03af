import { app, BrowserWindow } from 'electron';
import { startServer } from '../server/server.ts';
import { defaultWorkspaceFile } from '../workbench/store/workspace.ts';

void app.whenReady().then(async () => {
  const server = await startServer({
    workspace: app.commandLine.getSwitchValue('workspace') || defaultWorkspaceFile(),
  });
  await new BrowserWindow().loadURL(server.url);
});
