import { expect, test } from 'vitest';
import { english } from '../languages/en/index.ts';
import { createFolder } from './fold.ts';
import { narrow } from './narrow.ts';

test('what is copied to the English keeps its subscripts and superscripts', () => {
  expect(narrow('１０⁻³Ｐａ，ＳｉＯ₂')).toBe('10⁻³Pa,SiO₂');
});

test('a subscript of letters stays with its word', () => {
  expect(english.tokenize('d_{max} of C_{n}H_{2n}').map(({ text }) => text)).toEqual([
    'd_{max}',
    'of',
    'C_{n}H_{2n}',
  ]);
});

test('a power has another key than its digits, and a formula has not', () => {
  const { key } = createFolder();
  expect(key('１０³Ｐａ')).toBe(key('10^3Pa'));
  expect(key('10³Pa')).not.toBe(key('103Pa'));
  expect(key('SiO₂')).toBe(key('SiO2'));
});
