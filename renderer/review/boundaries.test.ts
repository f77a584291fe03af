import { expect, test } from 'vitest';
import { termText } from './boundaries.ts';

test('a term that has stepped over a sign does not hold it', () => {
  expect(
    termText('a gear (7) shaft (8)', { start: 2, end: 16 }, [
      { start: 7, end: 10 },
      { start: 17, end: 20 },
    ]),
  ).toBe('gear shaft');
  expect(termText('组件(7)外壳', { start: 0, end: 7 }, [{ start: 2, end: 5 }])).toBe('组件外壳');
});
