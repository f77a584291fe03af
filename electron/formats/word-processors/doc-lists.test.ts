import { expect, it } from 'vitest';
import { createNumbering } from './doc-lists.ts';

// The tables of lists, written by hand after [MS-DOC].

function bytes(size, values = {}) {
  const buffer = Buffer.alloc(size);
  for (const [at, value] of Object.entries(values)) buffer.writeUInt32LE(value, Number(at));
  return buffer;
}
const level = (start, text) =>
  Buffer.concat([bytes(28, { 0: start }), Buffer.from(String.fromCharCode(text.length) + text, 'utf16le')]);

it('starts a list again where a use of it says so', () => {
  const lists = Buffer.concat([Buffer.from([1, 0]), bytes(28, { 0: 7, 24: 1 << 16 }), level(1, '\0.')]);
  const uses = Buffer.concat([
    bytes(4, { 0: 3 }),
    ...[0, 1, 1].map((overrides) => bytes(16, { 0: 7, 12: overrides })),
    bytes(4),
    ...[bytes(4), bytes(8, { 4: 48 }), level(5, '(\0)')],
    ...[bytes(4), bytes(8, { 0: 1, 4: 16 })],
  ]);
  const main = bytes(0x300, { 0x2e6: 30, 0x2ea: lists.length, 0x2ee: uses.length });
  const next = createNumbering(main, Buffer.concat([lists, uses]));
  expect([1, 1, 0, 3, 3, 2, 2].map((use) => next(use, 0))).toEqual([
    '1.',
    '2.',
    '',
    '1.',
    '2.',
    '(5)',
    '(6)',
  ]);
});
