import { expect, test } from 'vitest';
import { parseCilin } from './cilin.ts';

// The entries are invented.

test('reads synonyms, and counts related and lone words apart', () => {
  const text = 'Bo01A01= 壳体 外壳　机壳\r\n\r\nBo01A02# 齿轮 链轮\r\nBo01A03@ 凸轮\r\n\x1a';
  expect(parseCilin('cilin.txt', text)).toEqual({ groups: [['壳体', '外壳', '机壳']], otherLines: 2 });
});

test('reads the older notation with commas', () => {
  expect(parseCilin('cilin.txt', 'Bo011,壳体,外壳').groups).toEqual([['壳体', '外壳']]);
});

test.each([
  ['Bo01A01= 壳体 外壳\n壳体 外壳', /cilin\.txt.*2.*class code/],
  ['Bo01A01=', /cilin\.txt.*1.*class code/],
  ['', /no synonyms/],
])('refuses %j', (text, cause) => expect(() => parseCilin('cilin.txt', text)).toThrow(cause));
