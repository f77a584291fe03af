import { expect, test } from 'vitest';
import { unzip, zip } from './zip.ts';

test('parts come back as they went in', () => {
  const parts = { 'a/b.xml': new TextEncoder().encode('<b>板</b>') };
  expect(unzip('a.docx', zip(parts))).toEqual(parts);
});

test('an archive that expands too far, or is cut short, is refused', () => {
  const archive = zip({ 'zeros.xml': new Uint8Array(17 * 2 ** 20) });
  expect(() => unzip('a.xlsx', archive)).toThrow(/a\.xlsx: the archive expands to over/);
  expect(() => unzip('a.xlsx', archive.subarray(0, 500))).toThrow(
    /a\.xlsx: the file is damaged or cut short/,
  );
});
