import { expect, test } from 'vitest';
import { languages } from '../languages/index.ts';
import { checkSignsAndNumbers } from './signs-and-numbers.ts';
import { checkValues, withoutEchoes } from './values.ts';

// All sentences are invented.

test.each([
  ['温度为-20℃。', 'It is 20°C.', '-20 20'],
  ['温度は－５～１０℃である。', 'It is 5 to 10°C.', '－５ 5'],
  ['公差为±2。', 'The tolerance is 2.', '±2 2'],
  ['满足x≥-3。', 'It satisfies x≥3.', '-3 3'],
  ['浓度为5cm⁻³。', 'It is 5 cm³.', 'cm⁻³ cm³'],
  ['ガスはＣＯ₂である。', 'The gas is CO.', 'ＣＯ₂ CO'],
  ['厚度d_{max}较大。', 'The thickness d_{min} is large.', 'd_{max} d_{min}'],
  ['温度为-20℃。', 'It is minus 20°C.', ''],
  ['温度为-20℃。', 'It is −20°C.', ''],
  ['温度为10℃-20℃，或30-40℃。', 'It is 10°C to 20°C, or 30 to 40°C.', ''],
  ['使用IL-2。', 'Interleukin 2 is used.', ''],
  ['面积为5m²，含CO₂，5cm⁻³。', 'It is 5 square meters, with CO2 at 5 cm-3.', ''],
  ['含CO和CO₂。', 'It has CO and carbon dioxide.', ''],
])('%s as %s', (source, target, found) =>
  expect(
    checkValues({ source, target })
      .map(({ subject }) => subject)
      .join(),
  ).toBe(found),
);

test('a changed formula is not also a changed number', () => {
  const pair = { source: '气体为CO₂。', target: 'The gas is CO₃.' };
  const flags = [...checkSignsAndNumbers(languages.zh, pair), ...checkValues(pair)];
  expect([flags, withoutEchoes(flags)].map((some) => some.map(({ rule }) => rule))).toEqual([
    ['numbers', 'units'],
    ['units'],
  ]);
});
