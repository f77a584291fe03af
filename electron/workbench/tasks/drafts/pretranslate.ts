import type { PretranslateRequest } from '../../../../shared/api/memory.ts';
import { type DraftOrigin, isUnworked, type Segment } from '../../../../shared/documents.ts';
import { isPoorDraft, type Match, type Pretranslation } from '../../../../shared/memory.ts';
import { msg } from '../../../../shared/message.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { draftOfModel } from '../../data/documents/outside-drafts.ts';
import { listSegments, setTarget } from '../../data/documents/segments.ts';
import { undoable } from '../../store/history/actions.ts';
import type { Job } from '../../store/job.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { openMatcher } from '../../assist/matches/matcher.ts';
import { rankMatches } from '../../assist/matches/matches.ts';

export const UNITS_COMPARED = 3;

export const isFree = (segment: Segment) => !segment.locked && isUnworked(segment);

/** A doubtful alignment must be read before it is confirmed, like a fuzzy match. */
const originOf = ({ kind, score, target: text, doubtful }: Match): DraftOrigin =>
  doubtful ? { kind: 'fuzzy', score: Math.min(score, 99), text } : { kind, score, text };

/** Fills the free segments with their best match or a draft that is not poor, as one step. It confirms none. */
export function pretranslate(
  db: Db,
  job: Job,
  { documentId, threshold, assemble, model }: PretranslateRequest,
): Pretranslation {
  const { lang, name } = getDocument(db, documentId);
  const matcher = openMatcher(db, { lang, documentId }, { threshold: Math.min(100, threshold) });
  const drafts = new Map<number, { source: string; origin: DraftOrigin }>();
  listSegments(db, documentId).forEach((segment, i, segments) => {
    job.progress(msg('Finding matches'), i / segments.length);
    if (!isFree(segment)) return;
    const { id, source } = segment;
    const best = rankMatches(
      matcher,
      { source, previousSource: segments[i - 1]?.source ?? '' },
      UNITS_COMPARED,
    ).find((match) =>
      match.kind === 'assembled' ? assemble && !isPoorDraft(match) : match.score >= threshold,
    );
    const text =
      model && best?.unitId === undefined ? draftOfModel(db, documentId, source, model)?.target : undefined;
    if (text) drafts.set(id, { source, origin: { kind: 'model', score: 0, text } });
    else if (best) drafts.set(id, { source, origin: originOf(best) });
  });

  return write(db, () => {
    // Read again: the translator may have typed, split or merged meanwhile.
    const free = listSegments(db, documentId).filter(isFree);
    const fills = free.flatMap(({ id, source, target }) => {
      const draft = drafts.get(id);
      return draft?.source === source && draft.origin.text !== target ? [{ id, ...draft.origin }] : [];
    });
    const assembled = fills.filter(({ kind }) => kind === 'assembled').length;
    const left = free.filter(({ id, target }) => !target.trim() && !drafts.has(id)).length;
    const byModel = fills.filter(({ kind }) => kind === 'model').length;
    const counts = {
      matched: fills.length - assembled - byModel,
      assembled,
      left,
      ...(model && { byModel }),
    };
    if (fills.length === 0) return { action: null, ...counts };
    const values = { name, ...counts };
    const label = model
      ? msg(
          'Pre-translated {name}: {matched} from the memory, {byModel} by the model, {assembled} assembled',
          values,
        )
      : msg('Pre-translated {name}: {matched} from the memory, {assembled} assembled', values);
    const action = undoable(
      db,
      { scope: 'documents', label, tables: ['segments'], keepLaterEdits: true },
      () => {
        for (const { id, ...origin } of fills) setTarget(db, id, origin.text, origin);
      },
    );
    return { action, ...counts };
  });
}
