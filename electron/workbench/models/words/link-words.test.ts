import { expect, test } from 'vitest';
import { switchStarter } from '../../data/vocabulary/starter-switch.ts';
import { languages } from '../../../engine/languages/index.ts';
import { linkedWords, pairOf } from '../../../engine/words/testing.ts';
import { listImports } from '../../data/imports/import-rows.ts';
import { addEntry, OWN_DICTIONARY_ID } from '../../data/lexicon/entries.ts';
import { describeThesaurus, importThesaurus, removeThesaurus } from '../../data/senses/thesaurus.ts';
import { unwatched } from '../../store/job.ts';
import { removeImport } from '../../tasks/imports/imports.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import { importPatents, testFile, testWorkspace } from '../../testing.ts';
import { wordLinker } from './link-words.ts';
import { wordTranslations } from './word-counts.ts';

// All sentences are invented.

function link(db, source, target, lang = 'zh') {
  const pair = pairOf(languages[lang], source, target);
  return linkedWords(pair, wordLinker(db, { lang }).link(pair));
}

const decide = (db, status, source, target) => decidePair(db, { lang: 'zh', status, source, target });
const model = (db) =>
  ['word_counts', 'word_jumps'].map((table) => db.prepare(`SELECT * FROM ${table}`).all());

const PATENTS = ['弹簧', '齿轮', '电机'].map((part, i) => ({
  source: `${part}驱动鸵鸟。`,
  target: `The ${['spring', 'gear', 'motor'][i]} drives the zork.`,
}));

test('the memory teaches translations that the dictionary lacks', async () => {
  const db = testWorkspace();
  expect(link(db, '鸵鸟 骆驼', 'blim zork')).not.toContain('鸵鸟/zork');
  await importPatents(db, PATENTS);
  expect(wordTranslations(db, 'zh', '鸵鸟')[0]).toEqual({ target: 'zork', probability: 1, count: 3 });
  expect(wordTranslations(db, 'ja', '鸵鸟')).toEqual([]);
  expect(link(db, '鸵鸟 骆驼', 'blim zork')).toContain('鸵鸟/zork');
});

test('removing an import takes back exactly what it taught', async () => {
  const db = testWorkspace();
  await importPatents(db, PATENTS.slice(0, 1));
  const before = model(db);
  await importPatents(db, PATENTS.slice(1));
  expect(model(db)).not.toEqual(before);
  removeImport(db, unwatched, listImports(db)[0].id);
  expect(model(db)).toEqual(before);
  removeImport(db, unwatched, listImports(db)[0].id);
  expect(model(db)).toEqual([[], []]);
});

test('an approved pair is forced, over several words on both sides', () => {
  const db = testWorkspace();
  decide(db, 'approved', '彈簧齒輪', 'zork blim');
  const links = link(db, '弹簧 齿轮', 'spring gear , zork blims');
  expect(new Set(links.map((words) => words.split('/')[1]))).toEqual(new Set(['zork', 'blims']));
  expect(new Set(links.map((words) => words.split('/')[0]))).toEqual(new Set(['弹簧', '齿轮']));
});

test('a rejected pair is barred, but not the longer translation that holds it', () => {
  const db = testWorkspace();
  decide(db, 'rejected', '弹簧', 'spring');
  decide(db, 'rejected', '遥控器', 'control');
  expect(link(db, '弹簧 齿轮', 'spring gear')).toEqual(['齿轮/gear']);
  expect(link(db, '遥控器', 'remote control')).toEqual(['遥控器/remote', '遥控器/control']);
});

test('Japanese kanji are bridged to Chinese, and imported entries link inflected words', () => {
  const db = testWorkspace();
  expect(link(db, '図 と 発明', 'invention and drawing', 'ja')).toEqual([
    '図/drawing',
    'と/and',
    '発明/invention',
  ]);
  const texts = ['はさん だ ねじ', 'screw pinched', 'ja'];
  expect(link(db, ...texts)).toContain('はさん/pinched');
  switchStarter(db, false);
  expect(link(db, ...texts)).not.toContain('はさん/pinched');
  const terms = [
    { lang: 'ja', text: 'はさむ', usage: 'preferred' },
    { lang: 'en', text: 'pinch', usage: 'preferred' },
  ];
  addEntry(db, { terms }, OWN_DICTIONARY_ID);
  expect(link(db, ...texts)).toContain('はさん/pinched');
});

test('a thesaurus gives synonyms until it is replaced or removed', async () => {
  const db = testWorkspace();
  const linked = () => link(db, '鸵鸟 骆驼', 'blim spring').includes('鸵鸟/spring');
  expect(linked()).toBe(false);
  await importThesaurus(db, testFile('cilin.txt', 'Bo01A01= 鴕鳥 彈簧\nBo01A02# 甲 乙\n'));
  expect(describeThesaurus(db)).toEqual({ name: 'cilin.txt', groups: 1, words: 2 });
  expect(linked()).toBe(true);
  await expect(importThesaurus(db, testFile('bad.txt', 'Bo01A01= 甲 乙\n甲 乙\n'))).rejects.toThrow(
    /bad\.txt.*2/,
  );
  expect(linked()).toBe(true);
  removeThesaurus(db);
  expect([describeThesaurus(db), linked()]).toEqual([null, false]);
});
