// As much of the `electron` module as Duiyi's shell uses, after Electron's API documentation. It tells the process that
// started it what the shell does, and acts out that process's orders. It draws nothing.
import { EventEmitter } from 'node:events';
import { existsSync, readFileSync, rmSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export type Order =
  | { act: 'request'; url: string }
  | { act: 'download'; file: string; state: 'completed' | 'interrupted' }
  | { act: 'close' };

export interface Happening {
  what: 'menu' | 'window' | 'loaded' | 'focused' | 'requested' | 'saving' | 'error box';
  detail: unknown;
}

const userData = process.env.STAND_IN_USER_DATA!;
const tell = (what: Happening['what'], detail?: unknown) => void process.send!({ what, detail });

/** Emits an event, and says whether a listener prevented it. */
function isPrevented(emitter: EventEmitter, name: string): boolean {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) });
  return prevented;
}

let isReady = false;
const ready = new Promise<void>((resolve) => setImmediate(resolve)).then(() => void (isReady = true));
function needsReady(name: string): void {
  if (!isReady) throw new Error(`${name} cannot be used before the app is ready`);
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready,
  enableSandbox() {
    if (isReady) throw new Error('enableSandbox must be called before the app is ready');
  },
  getPreferredSystemLanguages: () => ['en-US'],
  getPath: (name: string) => join(userData, name),
  requestSingleInstanceLock() {
    const [lock, knock] = [join(userData, 'lock'), join(userData, 'knock')];
    if (existsSync(lock)) {
      writeFileSync(knock, '.');
      return false;
    }
    writeFileSync(lock, '');
    writeFileSync(knock, '');
    watch(knock, () => readFileSync(knock).length > 0 && app.emit('second-instance'));
    process.on('exit', () => rmSync(lock));
    return true;
  },
  quit() {
    if (!isPrevented(app, 'before-quit') && !isPrevented(app, 'will-quit')) app.exit();
  },
  exit: (code = 0) => process.exit(code),
});

type RequestListener = (request: { url: string }, decide: (answer: { cancel: boolean }) => void) => void;

class Session extends EventEmitter {
  onRequest: RequestListener = (_request, decide) => decide({ cancel: false });
  webRequest = { onBeforeRequest: (listener: RequestListener) => void (this.onRequest = listener) };
  setSpellCheckerEnabled() {}
  setSpellCheckerLanguages() {}
  setPermissionRequestHandler() {}
  setPermissionCheckHandler() {}
}

export const session = {
  defaultSession: new Session(),
  fromPartition() {
    needsReady('session');
    return new Session();
  },
};

const windows: BrowserWindow[] = [];

export class BrowserWindow {
  static getAllWindows = () => windows;
  webContents = Object.assign(new EventEmitter(), { setWindowOpenHandler() {} });
  session: Session;

  constructor({ icon, webPreferences }: { icon: string; webPreferences: { session: Session } }) {
    needsReady('BrowserWindow');
    const { session, ...preferences } = webPreferences;
    this.session = session;
    windows.push(this);
    tell('window', { ...preferences, hasIcon: existsSync(icon) });
  }

  loadURL = (url: string) => Promise.resolve(tell('loaded', url));
  isMinimized = () => false;
  focus = () => tell('focused');
}

export const Menu = {
  buildFromTemplate: (template: unknown) => template,
  setApplicationMenu: (menu: unknown) => tell('menu', menu),
};
export const dialog = { showErrorBox: (_title: string, text: string) => tell('error box', text) };
export const nativeTheme = { shouldUseDarkColors: false };

process.on('message', (order: Order) => {
  const [{ session }] = windows;
  if (order.act === 'request') session.onRequest(order, (answer) => tell('requested', answer));
  else if (order.act === 'download') {
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => order.file,
      setSaveDialogOptions: (options: unknown) => tell('saving', options),
    });
    session.emit('will-download', {}, item);
    item.emit('done', {}, order.state);
  } else {
    windows.length = 0;
    app.emit('window-all-closed');
  }
});
