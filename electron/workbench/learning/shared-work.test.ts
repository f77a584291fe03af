import { expect, it } from 'vitest';
import { LEARNERS } from './learners/index.ts';
import { SharedWork } from './shared-work.ts';

const divisionOf = ({ digests, writerAlignsClauses }: SharedWork) => [digests, writerAlignsClauses];

it('moves steps to the side that waits, but not for one slow batch', () => {
  const shared = new SharedWork(1);
  const usual = divisionOf(shared);
  shared.noteBatch({ piledUp: 0, waited: 1 });
  expect(divisionOf(shared)).toEqual(usual);
  for (let n = 0; n < 50; n++) shared.noteBatch({ piledUp: 0, waited: 1 });
  expect(divisionOf(shared)).toEqual([0, true]);
  for (let n = 0; n < 50; n++) shared.noteBatch({ piledUp: 0.75, waited: 0 });
  expect(divisionOf(shared)).toEqual([LEARNERS.length, false]);
});

it('leaves the writer only its writing where there are more cores', () => {
  expect(divisionOf(new SharedWork(3))).toEqual([LEARNERS.length, false]);
});
