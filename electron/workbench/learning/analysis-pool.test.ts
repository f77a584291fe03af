import { expect, it, onTestFinished } from 'vitest';
import { alignSentences } from '../models/sentences/align-text.ts';
import { testWorkspace } from '../testing.ts';
import { AnalysisPool } from './analysis-pool.ts';

it('has a thread for each further core, and gives each task its own answer', async () => {
  const db = testWorkspace();
  expect([1, 2, 3, 16].map((cores) => new AnalysisPool(db, cores).size)).toEqual([1, 1, 2, 3]);
  const pool = new AnalysisPool(db, 3);
  onTestFinished(() => pool.close());
  const texts = [1, 2, 3].map((count) => ({
    lang: 'zh',
    source: '風扇(1)轉動。'.repeat(count),
    target: 'The fan (1) rotates. '.repeat(count),
  }));
  const answers = texts.map((text) => pool.ask('alignSentences', [text]));
  for (const [i, { source, target }] of texts.entries())
    expect(await answers[i]()).toEqual([alignSentences(db, 'zh', source, target)]);
});
