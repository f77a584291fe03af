import { expect, it } from 'vitest';
import { hiddenBy, NO_FILTER } from './filter.ts';

const segments = [
  { source: '蓋體', target: 'lid', confirmed: true, revised: true },
  { source: '底座', target: 'base', origin: { kind: 'fuzzy', text: 'base' }, comments: 1 },
  { source: '蓋體', target: '' },
  { source: 'lid', target: 'cover', confirmed: true, locked: true },
].map((segment, id) => ({ id, origin: null, ...segment }));
const findings = [
  { segmentId: 1, severity: 'warning', rule: 'numbers' },
  { segmentId: 2, severity: 'error', rule: 'empty' },
  { segmentId: 3, severity: 'error', rule: 'tags' },
];

it.each([
  [{ status: 'unconfirmed' }, [1, 2]],
  [{ status: 'unrevised' }, [3]],
  [{ marks: 'finding' }, [1, 3]],
  [{ marks: 'error' }, [3]],
  [{ marks: 'comment' }, [1]],
  [{ origin: 'unedited' }, [1]],
  [{ repeats: 'first' }, [0, 1, 3]],
  [{ repeats: 'repeated', status: 'empty' }, [2]],
  [{ search: { query: 'lid' } }, [0, 3]],
  [{ search: { query: 'lid' }, side: 'target' }, [0]],
])('%j shows %j', (filter, shown) => {
  const hidden = hiddenBy({ ...NO_FILTER, ...filter }, segments, { findings, repeats: [[0, 2]] });
  expect([0, 1, 2, 3].filter((id) => !hidden.has(id))).toEqual(shown);
});
