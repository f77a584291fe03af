import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { msg } from '../../shared/message.ts';
import { say } from './say.ts';

const separator: Item = { type: 'separator' };

// On macOS, copy and paste work only through these roles.
const clipboardItems = (): Item[] => [
  { role: 'cut', label: say(msg('Cut')) },
  { role: 'copy', label: say(msg('Copy')) },
  { role: 'paste', label: say(msg('Paste')) },
];

export const contextMenu = () => Menu.buildFromTemplate(clipboardItems());

/** Roles only, and no reload or close: every other shortcut belongs to the page. */
export function applicationMenu(): Menu {
  const isMac = process.platform === 'darwin';
  const edit: Item[] = [
    { role: 'undo', label: say(msg('Undo')) },
    { role: 'redo', label: say(msg('Redo')) },
    separator,
    ...clipboardItems(),
    { role: 'selectAll', label: say(msg('Select all')) },
  ];
  const view: Item[] = [
    { role: 'zoomIn', label: say(msg('Zoom in')) },
    // The role's own key needs Shift on most keyboards.
    { role: 'zoomIn', accelerator: 'CommandOrControl+=', visible: false },
    { role: 'zoomOut', label: say(msg('Zoom out')) },
    { role: 'resetZoom', label: say(msg('Actual size')) },
    separator,
    { role: 'togglefullscreen', label: say(msg('Full screen')) },
  ];
  return Menu.buildFromTemplate([
    isMac
      ? { role: 'appMenu' }
      : { label: say(msg('File')), submenu: [{ role: 'quit', label: say(msg('Quit')) }] },
    { label: say(msg('Edit')), submenu: edit },
    { label: say(msg('View')), submenu: view },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
  ]);
}
