import {
  type AlignmentRow,
  confidenceOf,
  isDoubtful,
  isPaired,
  rowTexts,
} from '../../../../shared/alignment.ts';
import { OWN_MEMORY_ID } from '../../../../shared/clients.ts';
import { msg } from '../../../../shared/message.ts';
import { labelLengths } from '../../../engine/sentences/passages.ts';
import { findMemory } from '../../data/memory/memories.ts';
import { findPatent, storePatent } from '../../data/memory/patents.ts';
import { learnInBulk } from '../../learning/learn-in-bulk.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';
import { patentFingerprint } from '../corpus/add-patents.ts';
import { removeImport, runImport } from '../imports/imports.ts';
import { getAlignment, noteCommitted, openAlignment } from './alignments.ts';

export interface CommitOptions {
  /** Whether doubtful pairs go in too, with their low confidence. */
  withDoubtful: boolean;
  /** The name of the memory to commit to, which is made if it is new. */
  memory?: string;
}

function unitsOf(rows: readonly AlignmentRow[], { withDoubtful }: CommitOptions) {
  return rows
    .filter((row) => isPaired(row) && (withDoubtful || !isDoubtful(row)))
    .map((row) => {
      const texts = rowTexts(row);
      const labels = labelLengths(texts);
      return {
        source: texts.source.slice(labels.source),
        target: texts.target.slice(labels.target),
        confidence: confidenceOf(row),
      };
    })
    .filter(({ source, target }) => source && target);
}

/** One import, which replaces what the alignment committed before. Gives the number of its units. */
async function commit(db: Db, job: Job, alignmentId: number, options: CommitOptions): Promise<number> {
  const { name, lang, ipc, importId: earlier } = getAlignment(db, alignmentId);
  const { rows, summary } = openAlignment(db, alignmentId);
  const { memory } = options;
  const units = unitsOf(rows, options);
  // Of the units, not of the documents: the same text, paired otherwise, is a change.
  const fingerprint = patentFingerprint(lang, '', JSON.stringify(units));
  if (units.length > 0)
    await runImport(db, { kind: 'corpus', name, memory }, async (importId) => {
      const added = write(db, () =>
        storePatent(db, importId, { id: name, lang, fingerprint, ipc: JSON.parse(ipc) as string[], units }),
      );
      await learnInBulk(db, job, { importId });
      return { added: Number(added), merged: Number(!added) };
    });
  const memoryId = memory === undefined ? OWN_MEMORY_ID : findMemory(db, memory);
  const importId = memoryId && findPatent(db, memoryId, fingerprint)?.importId;
  if (earlier !== null && earlier !== importId) removeImport(db, job, earlier);
  noteCommitted(db, alignmentId, summary.revision, importId);
  return units.length;
}

export async function commitAlignments(
  db: Db,
  job: Job,
  alignmentIds: readonly number[],
  options: CommitOptions,
) {
  let units = 0;
  for (const [n, id] of alignmentIds.entries()) {
    const share: Job = {
      progress: (step, fraction = 0) => job.progress(step, (n + fraction) / alignmentIds.length),
    };
    share.progress(msg('Committing to the memory'));
    units += await commit(db, share, id, options);
  }
  return { units };
}
