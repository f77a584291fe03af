import { expect, test } from 'vitest';
import { languages } from '../languages/index.ts';
import { readQuery } from './match-text.ts';
import { repair } from './repair.ts';

const SOURCE = '底座上设有第二电池检测模块。';
const TARGET = 'A second battery sensing module is provided on the base.';
const TERMS = {
  第二电池检测模块: 'second battery detection module',
  第一电池检测模块: 'first battery detection module',
  第一风扇: 'first fan',
};

const spanOf = (text, part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

function repaired(query, linkedSource, linkedTarget) {
  const linkTerms = () => [{ source: spanOf(SOURCE, linkedSource), target: spanOf(TARGET, linkedTarget) }];
  const unit = { source: SOURCE, target: TARGET, linkTerms };
  return repair(languages.zh, unit, readQuery(languages.zh, query), (term) => TERMS[term]);
}

test.each(['second battery sensing module', 'module', 'second battery'])(
  'a name is replaced whole, though only "%s" is linked',
  (linked) => {
    const whole = '第二电池检测模块';
    expect(repaired('底座上设有第一电池检测模块。', whole, linked).target).toBe(
      TARGET.replace('second', 'first'),
    );
    expect(repaired('底座上设有第一风扇。', whole, linked).target).toBe(
      'A first fan is provided on the base.',
    );
  },
);

test('a name of which only the end is linked is left as it was, and marked', () => {
  const { target, stale, edits } = repaired('底座上设有第一风扇。', '模块', 'module');
  expect(target).toBe(TARGET);
  expect(stale).toEqual([spanOf(TARGET, 'module')]);
  expect(edits).toBeGreaterThan(0);
});
