import { join } from 'node:path';
import { app, dialog, type Session, session } from 'electron';
import { msg } from '../../shared/message.ts';
import { say } from './say.ts';

const ALLOWED_PERMISSIONS = new Set(['clipboard-sanitized-write']);

/** A session that reaches `origin` and nothing else, and keeps nothing on disk. */
export function offlineSession(origin: string): Session {
  const offline = session.fromPartition('workbench');
  // Chromium fetches spelling dictionaries even for a window that has its spell checker off.
  for (const each of [offline, session.defaultSession]) {
    each.setSpellCheckerEnabled(false);
    each.setSpellCheckerLanguages([]);
  }
  offline.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !url.startsWith(`${origin}/`) && !/^(?:data|blob):/.test(url) }),
  );
  offline.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(ALLOWED_PERMISSIONS.has(permission)),
  );
  offline.setPermissionCheckHandler((_contents, permission) => ALLOWED_PERMISSIONS.has(permission));
  offline.on('will-download', (_event, item) => {
    const file = item.getFilename();
    item.setSaveDialogOptions({ defaultPath: join(app.getPath('documents'), file) });
    item.once('done', (_done, state) => {
      if (state === 'interrupted')
        dialog.showErrorBox('Duiyi', say(msg('{file} could not be saved. The disk may be full.', { file })));
    });
  });
  return offline;
}
