import { expect, test } from 'vitest';
import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { wordList } from '../../assist/checks/word-list.ts';
import { suggestTerm } from '../../assist/terms/suggest.ts';
import { renderingsOf } from '../compounds/constituent-translations.ts';
import { knownLexicons } from '../../learning/mining/known-lexicons.ts';
import { workspaceLexicon } from '../../models/sentences/aligner-terms.ts';
import { wordKnowledge } from '../../models/words/knowledge.ts';
import { undoAction } from '../../store/history/actions.ts';
import { testWorkspace } from '../../testing.ts';
import { listDictionaries, rankDictionaries } from './dictionaries.ts';
import { sourceKeysOf } from './english-terms.ts';
import { notForbidden } from './known-pairs.ts';
import { openLexicon } from './lexicon.ts';
import { lookUpTerm } from './look-up.ts';
import { testEntry } from './testing.ts';

const switchGlossary = (db, enabled) =>
  rankDictionaries(
    db,
    listDictionaries(db).dictionaries.map(({ id }) => ({ id, enabled })),
  );

test('nothing uses a dictionary that is switched off', () => {
  const db = testWorkspace();
  testEntry(db, '甲乙丙', 'zorblat');
  testEntry(db, '电池', 'battery', { usage: 'forbidden' });
  const context = { lang: 'zh' } as const;
  const uses = () => ({
    lookUp: lookUpTerm(db, context, '甲乙丙').options.length > 0,
    suggestions: suggestTerm(db, context, '甲乙丙').some(({ target }) => target === 'zorblat'),
    mining: noveltyOf(knownLexicons(db)('zh'), '甲乙丙', 'zorblat') === 'known',
    miningBan: noveltyOf(knownLexicons(db)('zh'), '电池', 'battery') !== 'known',
    sentences: workspaceLexicon(db, 'zh').termsAt('甲乙丙', 0).length > 0,
    words: wordKnowledge(db, context).userTerms('甲乙丙').listed.length > 0,
    spelling: wordList(db, () => false, [])('zorblat'),
    compounds: sourceKeysOf(db, 'zh', 'zorblat').length > 0,
    senses: renderingsOf(db, 'zh', '甲乙丙').length > 0,
    bulkBan: !db
      .prepare(
        `SELECT 1 FROM (SELECT 'zh' AS lang, '电池' AS source_key, 'battery' AS target_key) p WHERE ${notForbidden('p')}`,
      )
      .get(),
  });
  const thoseThat = (use) => Object.entries(uses()).flatMap(([name, used]) => (used === use ? name : []));
  expect(thoseThat(false)).toEqual([]);
  const step = switchGlossary(db, false);
  expect(thoseThat(true)).toEqual([]);
  undoAction(db, step.id);
  expect(thoseThat(false)).toEqual([]);
});

test('finds nested keys, and keys with characters of two code units', () => {
  const db = testWorkspace();
  for (const source of ['甲乙', '甲乙丙丁', '甲𠀀', '甲𩸽板']) testEntry(db, source, 'thing');
  const lexicon = openLexicon(db, { lang: 'zh' });
  expect(lexicon.keysAt('一甲乙丙丁戊', 1)).toEqual(['甲乙', '甲乙丙丁']);
  expect(lexicon.vetted('甲𩸽板')?.listed).toEqual(['thing']);
  expect(lexicon.vetted('甲乙丙')).toBeUndefined();
});
