import { expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { readQuery } from '../../../engine/matching/match-text.ts';
import { repair } from '../../../engine/matching/repair.ts';

test.each([
  ['103', '10³'],
  ['10³', '103'],
])('a match with %s shows that the segment has %s, and takes that value', (stored, wanted) => {
  const [source, query] = [`壓力為${stored}帕，溫度為20度。`, `壓力為${wanted}帕，溫度為25度。`];
  const target = `The pressure is ${stored} Pa at 20 degrees.`;
  const repaired = repair(languages.zh, { source, target, linkTerms: () => [] }, readQuery(languages.zh, query), () => undefined);
  expect(repaired.queryChanges.map((span) => textAt(query, span))).toEqual([wanted, '25']);
  expect(repaired.target).toBe(`The pressure is ${wanted} Pa at 25 degrees.`);
});
