import { msg } from '../../../../shared/message.ts';
import type { ModelRun } from '../../../../shared/model-server.ts';
import type { Briefing } from '../../../engine/prompting/briefing.ts';
import { openMatcher } from '../../assist/matches/matcher.ts';
import { matchUnits } from '../../assist/matches/unit-matches.ts';
import { askModel } from '../../assist/model-server/ask.ts';
import { openBriefer, SEGMENTS_BEFORE } from '../../assist/model-server/brief.ts';
import { BadAnswer } from '../../assist/model-server/client.ts';
import { openReviewer } from '../../assist/model-server/review.ts';
import { asTextBefore, reviewAndKeep } from '../../assist/model-server/segment-drafts.ts';
import type { Connection } from '../../assist/model-server/setup.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { draftOfModel } from '../../data/documents/outside-drafts.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { isFree, UNITS_COMPARED } from './pretranslate.ts';

const CANCEL_CHECKED_EVERY_MS = 100;
/** After so many useless answers in a row, the model is at fault and not the segment. */
const MOST_BAD_IN_A_ROW = 5;

/** `report` throws once the job is cancelled, and that breaks the request off. */
async function askInJob(connection: Connection, briefing: Briefing, report: () => void): Promise<string> {
  const stop = new AbortController();
  const watch = setInterval(() => {
    try {
      report();
    } catch (cancelled) {
      stop.abort(cancelled);
    }
  }, CANCEL_CHECKED_EVERY_MS);
  try {
    return await askModel(connection, briefing, { signal: stop.signal });
  } finally {
    clearInterval(watch);
  }
}

/**
 * Has the model draft the free segments that the memory has no match for. Each draft is kept as it comes, so a run
 * that is stopped goes on from there the next time. `pretranslate` then inserts them.
 */
export async function draftDocumentWithModel(
  db: Db,
  job: Job,
  connection: Connection,
  { documentId, threshold }: { documentId: number; threshold: number },
): Promise<ModelRun> {
  const context = { lang: getDocument(db, documentId).lang, documentId };
  const matcher = openMatcher(db, context, { threshold: Math.min(100, threshold) });
  const segments = listSegments(db, documentId);
  const wanted = [...segments.entries()].filter(([i, segment]) => {
    job.progress(msg('Finding matches'), i / segments.length);
    if (!isFree(segment) || !hasCjk(segment.source)) return false;
    const query = { source: segment.source, previousSource: segments[i - 1]?.source ?? '' };
    return !matchUnits(matcher, query, UNITS_COMPARED).some(({ score }) => score >= threshold);
  });

  const [brief, review, { model }] = [openBriefer(db, context), await openReviewer(db, context), connection];
  const run: ModelRun = { drafted: 0, failed: 0 };
  let badInARow = 0;
  for (const [done, [i, { source }]] of wanted.entries()) {
    const step = msg('Segment {number} of {total}', { number: done + 1, total: wanted.length });
    const report = () => job.progress(step, done / wanted.length);
    report();
    const before = segments
      .slice(Math.max(0, i - SEGMENTS_BEFORE), i)
      .reverse()
      .map(asTextBefore);
    try {
      const answer =
        draftOfModel(db, documentId, source, model)?.answer ??
        (await askInJob(connection, brief(source, before), report));
      reviewAndKeep(db, review, { documentId, source, model, answer });
      run.drafted++;
      badInARow = 0;
    } catch (error) {
      if (!(error instanceof BadAnswer) || ++badInARow === MOST_BAD_IN_A_ROW) throw error;
      run.failed++;
      run.failure = error.reason;
    }
  }
  return run;
}
