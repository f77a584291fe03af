import { parentPort } from 'node:worker_threads';
import type { Message } from '../../../shared/message.ts';
import type { AlignedSpans } from '../../../shared/text.ts';
import { alignSentences } from '../models/sentences/align-text.ts';
import { explainFailure } from '../store/failures.ts';
import type { Db } from '../store/db.ts';
import { openWorkspace } from '../store/workspace.ts';
import { createAnalyser, type PreparedUnit, type UnitText } from './lessons/analyse.ts';
import { newWorks } from '../data/memory/lessons.ts';
import { packClauses } from './packed-clauses.ts';
import { digestWhileAhead, type Share } from './shared-work.ts';

let open: { db: Db; analyse: ReturnType<typeof createAnalyser> } | undefined;

const tasks = {
  open(workspaceFile: string): void {
    const db = openWorkspace(workspaceFile);
    open = { db, analyse: createAnalyser(db) };
  },
  /** Loads the segmenter and the tagger by using them, and keeps nothing of what it finds. */
  warmUp(text: UnitText): void {
    createAnalyser(open!.db)([{ ...text, beads: [] }]);
  },
  alignSentences: (texts: UnitText[]): AlignedSpans[][] =>
    texts.map(({ lang, source, target }) => alignSentences(open!.db, lang, source, target)),
  analyse({ units, share }: { units: PreparedUnit[]; share: Share }) {
    const clauses = open!.analyse(units);
    const works = newWorks(units, clauses);
    return {
      packed: packClauses(clauses),
      digests: digestWhileAhead(share, (learner) => learner.digest(open!.db, works, 1)),
    };
  },
  checkpoint: () => void open!.db.pragma('wal_checkpoint(PASSIVE)'),
  close(): void {
    open?.db.close();
    open = undefined;
  },
};

export type AnalysisTasks = typeof tasks;
export type AnalysisAnswer = { result: unknown } | { failure: Message };

function answer({ task, input }: { task: keyof AnalysisTasks; input: never }): AnalysisAnswer {
  try {
    return { result: tasks[task](input) };
  } catch (error) {
    return { failure: explainFailure(error) };
  }
}

parentPort!.on('message', (request: Parameters<typeof answer>[0]) =>
  parentPort!.postMessage(answer(request)),
);
