import { expect, test } from 'vitest';
import { Cancelled, unwatched } from '../store/job.ts';
import { addUnit } from '../data/memory/units.ts';
import { write } from '../store/write.ts';
import { testWorkspace } from '../testing.ts';
import { createAnalyser } from './lessons/analyse.ts';
import { AnalysisThread } from './analysis-thread.ts';
import { learnInBulk } from './learn-in-bulk.ts';
import { learnFromMemory } from './learn.ts';
import { packClauses, unpackClauses } from './packed-clauses.ts';
import { countWaiting } from '../data/memory/waiting-units.ts';

// All sentences are invented.

const PARTS = Object.entries({ 弹簧: 'spring', 齿轮: 'gear', 鸵鸟: 'zork', 电机: 'motor', 壳体: 'housing' });
const UNITS = 600;

function workspaceWithUnits() {
  const db = testWorkspace();
  write(db, () => {
    for (let n = 0; n < UNITS; n++) {
      const [[a, first], [b, second]] = [PARTS[n % 5], PARTS[(n % 4) + 1]];
      addUnit(db, {
        lang: 'zh',
        source: `${a}(${n})驱动${b}。`,
        target: `The ${first} (${n}) drives the ${second}.`,
      });
    }
  });
  return db;
}

const learned = (db) =>
  ['lessons', 'word_counts', 'word_jumps'].map((table) => db.prepare(`SELECT * FROM ${table}`).all());

test('two threads learn what one learns, and leave commits waiting for the disk again', async () => {
  const [alone, shared] = [workspaceWithUnits(), workspaceWithUnits()];
  learnFromMemory(alone, unwatched);
  await learnInBulk(shared, unwatched);
  expect(learned(shared)[0]).toHaveLength(UNITS);
  expect(learned(shared)).toEqual(learned(alone));
  expect(shared.pragma('synchronous')).toEqual(alone.pragma('synchronous'));
});

test('a cancelled run keeps its batches, and the next one finishes', async () => {
  const db = workspaceWithUnits();
  const job = {
    progress(_, fraction) {
      if (fraction > 0) throw new Cancelled();
    },
  };
  await expect(learnInBulk(db, job)).rejects.toThrow(Cancelled);
  expect(countWaiting(db, {})).toBeGreaterThan(0);
  expect(countWaiting(db, {})).toBeLessThan(UNITS);
  await learnInBulk(db, unwatched);
  expect(learned(db)[0]).toHaveLength(UNITS);
});

test('a unit that is changed while it is being analysed is learned as it now is', async () => {
  const db = workspaceWithUnits();
  const change = () => db.prepare(`UPDATE units SET target = 'Changed.' WHERE id = ?`).run(UNITS);
  await learnInBulk(db, { progress: change });
  expect(db.prepare('SELECT target FROM lessons WHERE unit_id = ?').pluck().all(UNITS)).toEqual(['Changed.']);
  expect(learned(db)[0]).toHaveLength(UNITS);
});

test('a failure in the second thread reaches the caller', async () => {
  const thread = new AnalysisThread(testWorkspace());
  await expect(thread.ask('analyse', { units: [{ lang: 'xx', source: '', target: '' }] })()).rejects.toThrow(
    /Unexpected failure/,
  );
  await thread.close();
});

test('clauses come through packing unchanged', () => {
  const units = [
    { lang: 'ja', source: 'ﾊﾞﾈ１０が回転した。', target: 'The springs 10 rotated.' },
    { lang: 'zh', source: '', target: '' },
    { lang: 'zh', source: '彈簧很長，齒輪很小。', target: 'The spring is long, and the gear is small.' },
  ];
  const clauses = createAnalyser(testWorkspace())(units);
  expect(clauses.flat().length).toBeGreaterThan(1);
  expect(unpackClauses(structuredClone(packClauses(clauses)), units)).toEqual(clauses);
});
