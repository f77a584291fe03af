import { expect, it } from 'vitest';
import { isOverdue, searchDocuments } from './document-search.ts';

const document = (name, more = {}) => ({ name, client: null, domain: '', due: null, segmentCount: 2, confirmedCount: 0, ...more });
const documents = [
  document('ＬＥＤ燈具'),
  document('閥門', { client: 'North Office', due: '2031-05-09' }),
  document('ポンプ', { client: 'North Office', due: '2031-05-02' }),
  document('風扇', { due: '2031-04-01', confirmedCount: 2 }),
];
const names = (search) => searchDocuments(documents, search).map(({ name }) => name);

it('puts unfinished work that is due first', () => {
  expect(names('')).toEqual(['ポンプ', '閥門', 'ＬＥＤ燈具', '風扇']);
  expect(documents.map((each) => isOverdue(each, '2031-05-09'))).toEqual([false, false, true, false]);
});

it('finds every word, in any field, width and case', () => {
  expect(names('led')).toEqual(['ＬＥＤ燈具']);
  expect(names('north 閥')).toEqual(['閥門']);
});
