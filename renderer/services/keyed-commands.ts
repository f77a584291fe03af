import { type CommandId, KEYED_COMMANDS, keyMap } from '../../shared/keys.ts';
import type { Settings } from '../../shared/settings.ts';
import { type Command, IS_MAC } from './commands.ts';
import { say } from './i18n.ts';
import { getSettings } from './settings.ts';

const maps = new WeakMap<Settings, ReturnType<typeof keyMap>>();

/** The user's keys for a command. `digit` picks one of a series. */
export function keysFor(id: CommandId, digit?: number): string[] {
  const settings = getSettings();
  if (!maps.has(settings)) maps.set(settings, keyMap(settings.keySet, settings.ownKeys, IS_MAC));
  return maps.get(settings)![id].map((keys) => (digit ? keys.replace('#', String(digit)) : keys));
}

/** A command of shared/keys.ts. Call it while rendering: the keys and the language can change. */
export const keyed = (id: CommandId, run: Command['run']): Command => ({
  title: say(KEYED_COMMANDS[id].title),
  keys: keysFor(id),
  isChangeable: true,
  run,
});

export const asButton = ({ title, keys, run }: Command) => ({ label: title, keys, onClick: () => run() });
