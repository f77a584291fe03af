import { BrowserWindow, dialog, nativeTheme, type Session } from 'electron';
import { msg } from '../../shared/message.ts';
import { packageFile } from '../workbench/store/package-files.ts';
import { contextMenu } from './menu.ts';
import { say } from './say.ts';

/** Whether the user chooses to lose the English that could not be saved. */
const leaveUnsaved = (window: BrowserWindow) =>
  dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: say(msg('Some of your English could not be saved. Close anyway, and lose it?')),
    buttons: [say(msg('Cancel')), say(msg('Close'))],
    defaultId: 0,
    cancelId: 0,
  }) === 1;

export async function openWindow(url: string, session: Session): Promise<void> {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    icon: packageFile('resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1e23' : '#ffffff',
    webPreferences: {
      session,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // A draft's save timer must run on time in a window that has just been hidden.
      backgroundThrottling: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // The page only ever reloads itself.
  webContents.on('will-navigate', (event) => {
    if (event.url !== new URL('/', url).href) event.preventDefault();
  });
  webContents.on('will-prevent-unload', (event) => {
    if (leaveUnsaved(window)) event.preventDefault();
  });
  webContents.on('context-menu', () => contextMenu().popup({ window }));
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    dialog.showErrorBox(
      'Duiyi',
      say(msg('The window stopped ({reason}) and will be reloaded. Saved work is safe.', { reason })),
    );
    webContents.reload();
  });
  await window.loadURL(url);
}
