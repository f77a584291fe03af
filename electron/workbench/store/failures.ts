import { type Message, msg, UserError } from '../../../shared/message.ts';

const DAMAGE = /^SQLITE_(?:CORRUPT|NOTADB)/;
const FULL = /^(?:SQLITE_FULL|ENOSPC|EDQUOT)/;

const CAUSES: [RegExp, Message][] = [
  [FULL, msg('The disk is full. Free some space and try again.')],
  [/^SQLITE_(?:BUSY|LOCKED)/, msg('Another program has locked the workspace. Close it and try again.')],
  [/^EBUSY/, msg('Another program is using this file. Close it and try again.')],
  [DAMAGE, msg('The workspace is damaged, or is not a Duiyi workspace. Restore a backup.')],
  [/^(?:SQLITE_READONLY|SQLITE_PERM|EACCES|EPERM|EROFS)/, msg('Duiyi has no permission to use this file.')],
  [/^SQLITE_CANTOPEN/, msg('The file cannot be opened. Check its path and permissions.')],
  [
    /^(?:SQLITE_IOERR|EIO|EFBIG)/,
    msg('The disk could not be read or written. It may be full or disconnected.'),
  ],
  [/^(?:ENOENT|ENOTDIR)/, msg('There is no such file or folder.')],
  [/^EISDIR/, msg('This is a folder, not a file.')],
];

/** Any failure, in words for the user. */
export function explainFailure(error: unknown): Message {
  if (error instanceof UserError) return error.reason;
  const { code, path, message } = Object(error) as Partial<NodeJS.ErrnoException>;
  const cause =
    CAUSES.find(([pattern]) => pattern.test(String(code)))?.[1] ??
    msg('Unexpected failure: {detail}', { detail: message ?? String(error) });
  return path ? msg('{file}: {cause}', { file: path, cause }) : cause;
}

export const isDiskFull = (error: unknown) =>
  FULL.test(String((Object(error) as NodeJS.ErrnoException).code));

/** Whether restoring a backup would help. */
export const isDamage = (error: unknown): boolean =>
  error instanceof Error &&
  (DAMAGE.test(String((error as NodeJS.ErrnoException).code)) || isDamage(error.cause));
