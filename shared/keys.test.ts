import { expect, it } from 'vitest';
import { COMMAND_IDS, eachKey, KEY_SETS, keyMap, systemClash } from './keys.ts';

it.each([true, false])('has no default key that the system takes (Mac: %s)', (isMac) => {
  const keys = Object.values(keyMap('duiyi', {}, isMac))
    .flat()
    .flatMap(eachKey);
  expect(keys.filter((key) => systemClash(key, isMac))).toEqual([]);
  expect((isMac ? ['Ctrl+Shift+4'] : ['Ctrl+,', 'Alt+Shift+T']).every((key) => systemClash(key, isMac))).toBe(
    true,
  );
});

it.each(KEY_SETS)('leaves no command of %s without its key, and no key with two', (set) => {
  const map = keyMap(set, {}, false);
  const keys = Object.values(map).flat().flatMap(eachKey);
  expect(new Set(keys).size).toBe(keys.length);
  expect(COMMAND_IDS.filter((id) => id !== 'clear' && map[id].length === 0)).toEqual([]);
});

it('puts the user’s keys before the set’s, and those before the defaults', () => {
  expect(keyMap('trados', { addTerm: 'F3', fix: '', gone: 'F8' }, false)).toMatchObject({
    addTerm: ['F3'],
    concordance: ['Ctrl+K'],
    findNext: ['F4'],
    fix: [],
    nextFinding: ['F8'],
  });
});

it('signs nothing off by a key with which Trados only confirms', () =>
  expect(keyMap('trados', {}, false)).toMatchObject({
    confirm: ['Ctrl+Enter', 'Ctrl+Alt+Enter'],
    markRevised: ['Ctrl+Alt+R'],
  }));
