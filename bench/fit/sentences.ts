// Fits engine/sentences/weights.ts to the strict F1 of the reference beads.
import { WEIGHTS } from '../../electron/engine/sentences/weights.ts';
import { segmentAligner } from '../../electron/workbench/models/sentences/align-text.ts';
import { beadScores, type Case, caseOf, type Indexes, rowsOf } from '../aligned-cases.ts';
import { readRows } from '../harness.ts';
import { dataFile, db, fit, sampled } from './run.ts';

/** The three long documents are cut up, so that some of each is held out. */
const BEADS_A_CASE = 60;

function inPieces(whole: Case): Case[] {
  const pieces = Map.groupBy(rowsOf(whole), (_, i) => Math.floor(i / BEADS_A_CASE));
  return Array.from(pieces.values(), (rows) => caseOf(whole.id, rows));
}

const cases = ['sentences-patent.jsonl', 'sentences-ldc.jsonl'].flatMap((name) =>
  readRows<Case>(dataFile(name)).flatMap(inPieces),
);
const align = segmentAligner(db, 'zh');
const beadsOf = ({ source, target }: Case) =>
  align(source, target).map((bead): Indexes => [bead.source, bead.target]);

fit({ WEIGHTS }, sampled(cases), (some) => 1 - beadScores(some, some.map(beadsOf)).f1, {
  // The beam trades time for quality, so this loss would only widen it.
  isFree: (path) => path !== 'WEIGHTS.beam',
  ceiling: (path) => (path.includes('Reliability') ? 1 : Infinity),
});
