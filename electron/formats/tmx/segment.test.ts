import { expect, test } from 'vitest';
import { parseMarkup, plainText } from './segment.ts';

test.each([
  ['5 m<bpt i="1" type="12"/>2<ept i="1"/> of film', '5 m² of film'],
  ['密度為2g/cm<ph>&amp;tA;</ph>3<ph>&amp;tB;</ph>。', '密度為2g/cm³。'],
  ['1600 cm<bpt i="1" type="4"/>-1<ept i="1"/>', '1600 cm⁻¹'],
  ['the arm<bpt i="1" type="12"/>2<ept i="1"/>', 'the arm2'],
  ['at 5 m <bpt i="1" type="12"/>2<ept i="1"/> rods', 'at 5 m 2 rods'],
])('a code that names no format raises only the power of a unit: %s', (markup, text) =>
  expect(plainText(parseMarkup(markup))).toBe(text),
);

test('a code that sets the Symbol font or draws a hyphen keeps the value', () => {
  const markup =
    '5 <bpt i="1">&lt;cf font="Symbol"&gt;</bpt>m<ept i="1">&lt;/cf&gt;</ept>m, 3<ph>&lt;nbhyphen/&gt;</ph>5';
  expect(plainText(parseMarkup(markup))).toBe('5 μm, 3‑5');
});
