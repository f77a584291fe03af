import { expect, test } from 'vitest';
import { testEntry } from '../../data/lexicon/testing.ts';
import { senseQueue } from '../../data/senses/likely-senses.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { testWorkspace } from '../../testing.ts';
import { analyseLexicon } from '../lexicon-analysis/analyse.ts';
import { decideSense, senseChoices } from './sense-choices.ts';

const waiting = (db, search = '') => senseQueue(db, { search, order: 'surest', count: 10 });
const glossOf = (db, item) => senseChoices(db, item).find(({ synset }) => synset === item.synset)!.gloss;

test('every ambiguous pair waits with its likeliest sense until that is decided', () => {
  const db = testWorkspace();
  testEntry(db, '電池', 'cell', { domains: ['H01M'] });
  testEntry(db, '細胞', 'cell', { domains: ['C12N'] });
  analyseLexicon(db, unwatched);
  const [[battery], [living]] = ['电池', '细胞'].map((search) => waiting(db, search).items);
  expect(glossOf(db, battery)).toContain('electric current');
  expect(glossOf(db, living)).toContain('organisms');
  const step = decideSense(db, battery, battery.synset, 'accepted');
  expect(waiting(db)).toMatchObject({ total: 1, items: [{ source: '細胞' }] });
  undoAction(db, step.id);
  decideSense(db, living, living.synset, 'rejected');
  expect(waiting(db).total).toBe(1);
  analyseLexicon(db, unwatched);
  expect(waiting(db, '细胞').items[0].synset).not.toBe(living.synset);
});
