import { userInfo } from 'node:os';
import type { z } from 'zod';
import { type Settings, settingsSchema } from '../../../shared/settings.ts';
import { type Db, sql } from './db.ts';
import { write } from './write.ts';

/** A feature's own stored preference, or undefined where none that fits `schema` has been saved. */
export function readSetting<T>(db: Db, name: string, schema: z.ZodType<T>): T | undefined {
  const row = sql<{ value: string }>(db, 'SELECT value FROM settings WHERE name = ?').get(name);
  return row && schema.safeParse(JSON.parse(row.value)).data;
}

export function writeSetting(db: Db, name: string, value: unknown): void {
  write(db, () =>
    sql(db, 'INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)').run(name, JSON.stringify(value)),
  );
}

function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    // Containers may run as a user id that has no name.
    return 'user';
  }
}

const DEFAULTS: Settings = {
  userName: accountName(),
  locale: 'system',
  theme: 'system',
  matchThreshold: 70,
  textSize: 15,
  keySet: 'duiyi',
  ownKeys: {},
  openDocumentId: null,
};

export const getSettings = (db: Db): Settings => ({
  ...DEFAULTS,
  ...readSetting(db, 'general', settingsSchema.partial()),
});

export function updateSettings(db: Db, changes: Partial<Settings>): Settings {
  return write(db, () => {
    writeSetting(db, 'general', { ...readSetting(db, 'general', settingsSchema.partial()), ...changes });
    return getSettings(db);
  });
}

export const currentUser = (db: Db) => getSettings(db).userName;
