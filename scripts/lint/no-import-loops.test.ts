import { expect, it } from 'vitest';
import { loopFinder } from './no-import-loops.js';

it('finds a loop of files', () => {
  const findLoop = loopFinder([
    ['a/x.ts', 'a/y.ts'],
    ['a/y.ts', 'a/z.ts'],
  ]);
  expect(findLoop('a/z.ts', 'a/x.ts')).toEqual(['a/z.ts', 'a/x.ts', 'a/y.ts', 'a/z.ts']);
  expect(findLoop('a/x.ts', 'a/z.ts')).toBeUndefined();
});

it('finds a loop of folders whose files form none', () => {
  const findLoop = loopFinder([['top/a/deep/x.ts', 'top/b/y.ts']]);
  expect(findLoop('top/b/other.ts', 'top/a/z.ts')).toEqual(['top/b', 'top/a', 'top/b']);
  expect(findLoop('top/b/other.ts', 'top/c/z.ts')).toBeUndefined();
});

it('finds a loop between a folder and the files beside it', () => {
  const findLoop = loopFinder([['top/registry.ts', 'top/a/x.ts']]);
  expect(findLoop('top/a/x.ts', 'top/types.ts')).toEqual(['top/a', 'top/*', 'top/a']);
});
