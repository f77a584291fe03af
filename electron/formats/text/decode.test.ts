import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { testFile } from '../../workbench/testing.ts';
import { decodeAsItComes, decodeText } from './decode.ts';
import { readLines, splitLines } from './lines.ts';

// All text here is invented.
const TRADITIONAL = '一種背光模組，包含導光板以及設置於側面的光源。';
const SIMPLIFIED = '一种背光模组，包括导光板以及设置在侧面的光源。';
const JAPANESE = '半導体基板の表面に絶縁膜を形成する方法である。';

test.each([
  ['utf-8', `${TRADITIONAL}𠮷`, false],
  ['utf-8', `${TRADITIONAL}𠮷`, true],
  ['utf-16le', `${JAPANESE}𠮷`, true],
  ['utf-16be', `${JAPANESE}𠮷`, true],
  ['utf-16le', TRADITIONAL, false],
  ['utf-16be', 'light guide plate\t導光板', false],
  ['big5', TRADITIONAL, false],
  ['gbk', SIMPLIFIED, false],
  ['gb18030', `${SIMPLIFIED}𠮷`, false],
  ['shift_jis', JAPANESE, false],
  ['euc-jp', JAPANESE, false],
  ['windows-1252', 'The “light guide” is heated to 80° – the user’s choice, ± 5.', false],
])('reads %s: %s (with a mark: %s)', (encoding, text, addBOM) => {
  expect(decodeText('a.txt', iconv.encode(text, encoding, { addBOM }))).toBe(text);
});

test('a short legacy file is refused with its readings, until an encoding is given', () => {
  const bytes = iconv.encode('基板,substrate', 'big5');
  expect(() => decodeText('a.csv', bytes)).toThrow(
    /a\.csv: the encoding is not clear.*--encoding.*big5 \(基板/,
  );
  expect(decodeText('a.csv', bytes, 'Big5')).toBe('基板,substrate');
  expect(() => decodeText('a.csv', bytes, 'klingon')).toThrow(/"klingon" is unknown/);
});

test('a damaged byte is named in a file with too few words to tell its encoding', () => {
  const bytes = Buffer.concat([Buffer.from('爐心,core\n芯,wick caf'), Buffer.of(0xe9), Buffer.from(' é\n')]);
  expect(() => decodeText('a.csv', bytes)).toThrow(/a\.csv, line 2: the text is not valid UTF-8/);
});

test('a damaged byte is named by its line, and does not turn the file into another encoding', () => {
  const bytes = Buffer.concat([
    Buffer.from(`${SIMPLIFIED}\n${SIMPLIFIED}\ncaf`),
    Buffer.of(0xe9),
    Buffer.from('\n'),
  ]);
  expect(() => decodeText('a.txt', bytes)).toThrow(/a\.txt, line 3: the text is not valid UTF-8/);
});

test('a long file is detected by its first CJK, and keeps its lines across pieces', async () => {
  const lines = [...Array(9000).fill('plain ASCII'), ...Array(9000).fill(JAPANESE)];
  const read = await Array.fromAsync(
    readLines(testFile('a.txt', iconv.encode(lines.join('\r\n'), 'shift_jis'))),
  );
  expect(read.map(({ text }) => text)).toEqual(lines);
  expect(read.at(-1)).toMatchObject({ line: 18_000, fraction: 1 });
});

const linesOf = (chunks) => splitLines('input', decodeAsItComes('input', chunks));

test.each(['utf-8', 'utf-16le', 'utf-16be'])('piped %s may arrive a byte at a time', async (encoding) => {
  const bytes = iconv.encode('上板\r\n𠮷\rLED\n', encoding, { addBOM: true });
  const lines = await Array.fromAsync(linesOf(Readable.from([...bytes].map((byte) => Buffer.of(byte)))));
  expect(lines.map(({ text }) => text)).toEqual(['上板', '𠮷', 'LED']);
});

test('a piped line is given before the next arrives', async () => {
  const input = new Readable({ read() {} });
  const lines = linesOf(input);
  for (const text of ['LED', '板']) {
    input.push(`${text}\n`);
    expect((await lines.next()).value.text).toBe(text);
  }
});

test('a short file with accents as separate characters is UTF-8', () => {
  expect(decodeText('a.txt', Buffer.from('a cafe\u0301')).normalize()).toBe('a caf\u00e9');
});
