import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runDuiyi } from '../../../cli/testing.ts';
import { undoAction } from '../../store/history/actions.ts';
import { unwatched } from '../../store/job.ts';
import { setSenseRules } from '../../data/senses/sense-rules.ts';
import { analyseLexicon, isAnalysed } from '../lexicon-analysis/analyse.ts';
import { entryHistory } from '../../data/lexicon/entry-history.ts';
import { listEntries } from '../../data/lexicon/list-entries.ts';
import { testEntry } from '../../data/lexicon/testing.ts';
import { decidePair } from '../review/decisions.ts';
import { testFolder, testWorkspace } from '../../testing.ts';
import { acceptedSenseWords } from '../../data/senses/sense-decisions.ts';
import { exportSenses } from './export-senses.ts';
import { decideSense, linkedSenses, senseChoices } from './sense-choices.ts';
import { wordNet } from '../../assist/senses/word-senses.ts';

const sense = (lemma, number) => wordNet().senses(lemma)[number - 1].synset;

function lexiconOf(source, targets, lang: 'zh' | 'ja' = 'zh') {
  const db = testWorkspace();
  const ids = targets.map((target) => testEntry(db, source, target, { lang }));
  const links = (word = source) =>
    Object.fromEntries(
      linkedSenses(db, lang, word).map(({ target, synset, method }) => [target, [synset, method]]),
    );
  return { db, ids, links };
}

describe("the paper's examples", () => {
  test('water tank gives tank its second sense, with or without the job', () => {
    const { db, links } = lexiconOf('水槽', ['water tank']);
    expect(links('槽')).toEqual({ tank: [sense('tank', 2), 'hypernym'] });
    analyseLexicon(db, unwatched);
    expect(links('槽')).toEqual({ tank: [sense('tank', 2), 'hypernym'] });
    expect(links()).toEqual({ 'water tank': [sense('water tank', 1), 'single-sense'] });
  });

  test('the translations of 信號旗 fall under one synset', () => {
    expect(lexiconOf('信號旗', ['signal', 'signal flag', 'code flag']).links()).toEqual({
      signal: [sense('signal', 1), 'intersection'],
      'signal flag': [sense('signal flag', 1), 'single-sense'],
      'code flag': [sense('code flag', 1), 'single-sense'],
    });
  });

  test('the one synset of 防波堤 settles its other translations', () => {
    const { links } = lexiconOf('防波堤', ['breakwater', 'mole', 'groin', 'bulwark', 'pier']);
    const settled = [sense('breakwater', 1), 'unambiguous-source'];
    expect(links()).toMatchObject({ mole: settled, groin: settled, bulwark: settled });
  });
});

test('a picked sense settles the other translations, feeds the aligner, and can be undone', () => {
  const { db, ids, links } = lexiconOf('突堤', ['mole'], 'ja');
  const pair = { lang: 'ja', source: '突堤', target: 'mole' } as const;
  const { id } = decideSense(db, pair, sense('breakwater', 1), 'accepted');
  testEntry(db, '突堤', 'groin', { lang: 'ja' });
  expect(links()).toMatchObject({
    mole: [sense('breakwater', 1), 'picked'],
    groin: [sense('breakwater', 1), 'unambiguous-source'],
  });
  expect(acceptedSenseWords(db, 'ja', '突堤')).toContain('seawall');
  expect(entryHistory(db, ids[0])).toMatchObject([{ id }]);
  undoAction(db, id);
  expect(links().groin[1]).toBe('intersection');
  expect(acceptedSenseWords(db, 'ja', '突堤')).toEqual([]);
});

test('a rejected sense or pair is neither printed nor exported', () => {
  const { db, links } = lexiconOf('防波堤', ['breakwater', 'mole']);
  const [breakwater, mole] = ['breakwater', 'mole'].map(
    (target) => ({ lang: 'zh', source: '防波堤', target }) as const,
  );
  const exported = (acceptedOnly = false) =>
    exportSenses(db, unwatched, { acceptedOnly }).content.join('').split('\n');
  expect(exported()).toEqual([
    expect.stringMatching(/^# .*WordNet 3\.1\tcmn\t\S+\t\S+$/),
    `${sense('breakwater', 1)}\tcmn:lemma\t防波堤`,
    '',
  ]);
  expect(exported(true)).toHaveLength(2);
  expect(listEntries(db, { search: '', mark: 'senses' }).total).toBe(1);
  decideSense(db, mole, sense('breakwater', 1), 'rejected');
  decidePair(db, { ...breakwater, status: 'rejected' });
  expect(links()).toEqual({});
  expect(exported()).toHaveLength(2);
  expect(senseChoices(db, mole).filter(({ link }) => link)).toMatchObject([{ link: { status: 'rejected' } }]);
  expect(() => decideSense(db, mole, sense('tank', 1), 'accepted')).toThrow('no such sense');
});

test("choosing the paper's methods changes the links, and makes the analysis due", () => {
  const { db, links } = lexiconOf('防波堤', ['breakwater', 'mole']);
  analyseLexicon(db, unwatched);
  setSenseRules(db, 'paper');
  expect(isAnalysed(db)).toBe(false);
  expect(links().mole).toEqual([sense('breakwater', 1), 'intersection']);
  expect(analyseLexicon(db, unwatched).links).toEqual({ 'single-sense': 1, intersection: 1 });
});

test('WordNet is read from its first word to its last', () => {
  expect(["'hood", 'zyrian', 'zzzz', ''].map((lemma) => wordNet().senses(lemma).length)).toEqual([
    1, 1, 0, 0,
  ]);
});

test('duiyi senses answers after one accepted pair', () => {
  const workspace = join(testFolder(), 'cli.duiyi');
  runDuiyi(workspace, ['terms', 'accept', '防波堤', 'breakwater']);
  expect(runDuiyi(workspace, ['senses', '防波堤']).rows()).toMatchObject([
    {
      source: '防波堤',
      target: 'breakwater',
      synset: sense('breakwater', 1),
      words: expect.arrayContaining(['jetty']),
      gloss: expect.stringContaining('protective structure'),
      method: 'single-sense',
    },
  ]);
});
