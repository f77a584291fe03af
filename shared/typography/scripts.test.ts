import { expect, test } from 'vitest';
import { asScript, splitScripts } from './scripts.ts';
import { fromSymbolFont, symbolAt, withSymbolsDrawn } from './symbol-font.ts';

test.each([
  ['sup', '3', '³'],
  ['sup', '－１２ ', '⁻¹² '],
  ['sup', '2+', '²⁺'],
  ['sup', '®', '®'],
  ['sup', '0.5', '^{0.5}'],
  ['sub', '２', '₂'],
  ['sub', 'max', '_{max}'],
  ['sub', ' ', ' '],
])('%s "%s" is written "%s"', (script, text, written) => {
  expect(asScript(script, text)).toBe(written);
});

test('scripts are found again in typed text', () => {
  expect(splitScripts('SO₄²⁻ at d_{max}')).toEqual([
    { text: 'SO' },
    { script: 'sub', text: '4' },
    { script: 'sup', text: '2-' },
    { text: ' at d' },
    { script: 'sub', text: 'max' },
  ]);
});

test('the Symbol font is read as what it draws', () => {
  expect(fromSymbolFont('mW5\uf0b0\uf0b1\uf0a3\uf0b4\uf0e5\uf0f2~膜')).toBe('μΩ5°±≤×∑∫∼膜');
  expect([symbolAt('Symbol', 'F06D'), symbolAt('Wingdings', 'F06D')]).toEqual(['μ', undefined]);
});

test('symbols that have lost their font are drawn, and bullets stay bullets', () => {
  expect(withSymbolsDrawn('\uf06c 波長\uf06cは5\uf06dm\n\uf0b12\uf0b0C')).toBe('• 波長λは5μm\n±2°C');
});
