import type { Action } from '../../shared/history.ts';
import type { SelectionDecision } from '../../shared/review.ts';
import { api } from '../services/api.ts';
import { announce, undoLatest } from '../services/history.ts';
import { reportFailure } from '../services/notices.ts';
import { queryClient } from '../services/queries.ts';
import { correctionOf } from './correction.ts';
import { inOrder, type Still } from './in-order.ts';
import {
  activateRow,
  changeDraft,
  clearSelection,
  listedQueue,
  NO_DRAFT,
  useQueueState,
} from './queue-state.ts';
import { detailQuery, loadRow } from './useQueueRows.ts';

type Status = SelectionDecision['status'];

const { getState, setState } = useQueueState;

/** Keys are faster than saves: each waits for the one before it. */
let lastSave: Promise<unknown> = Promise.resolve();

export const afterSaves = (act: () => Promise<unknown>) =>
  (lastSave = lastSave.then(act).catch(reportFailure));

/** Where each decision of this visit was taken, so that undo can go back there. */
const trail: { actionId: number; listing: string; row: number; passed: ReadonlySet<number> }[] = [];

/** The keys go on at once, and it is saved meanwhile. */
function save(send: () => Promise<Action>): void {
  const { active: row, listing, passed } = getState();
  changeDraft({ ...NO_DRAFT, rejectsOriginal: undefined });
  void afterSaves(async () => {
    const action = await send();
    trail.push({ actionId: action.id, listing, row, passed });
    void announce(action);
  });
}

const passOver = (ids: readonly number[]) => setState({ passed: new Set([...getState().passed, ...ids]) });

/** To the next pair that was not decided along with another. At the end of the queue it stays. */
async function advance(still: Still): Promise<void> {
  for (let row = getState().active + 1; ; row++) {
    const pair = still(await loadRow(row));
    if (pair === undefined) return;
    if (pair && !getState().passed.has(pair.id)) return activateRow(row);
  }
}

async function decideSelection(status: Status, still: Still): Promise<void> {
  const ids = still(await api.review.ids(listedQueue()));
  const { selected, draft } = getState();
  const rows = [...selected].sort((a, b) => a - b).filter((row) => row < ids.length);
  const pairIds = rows.map((row) => ids[row]);
  save(() => api.review.decideSelection({ pairIds, status, reason: draft.reason }));
  clearSelection();
  activateRow(Math.min(rows.at(-1)! + 1, ids.length - 1));
}

/** Decides on the selected rows, or else on the active pair as it is corrected. A correction has no family. */
export const decide = (status: Status, { family = false } = {}) =>
  inOrder(async (still) => {
    if (getState().selected.size > 0) return decideSelection(status, still);
    const pair = still(await loadRow(getState().active));
    if (!pair) return;
    const { draft } = getState();
    const { terms, isChanged, isComplete, rejectsOriginal } = correctionOf(pair, draft);
    const isCorrected = status === 'approved' && isChanged;
    if (isCorrected && !isComplete) return;
    const original = { source: pair.source, target: pair.target };
    const withFamily = family && !isCorrected;
    const relatives = withFamily ? still(await queryClient.ensureQueryData(detailQuery(pair.id))).family : [];
    const chosen = isCorrected
      ? { ...terms, corrects: rejectsOriginal ? original : undefined }
      : { ...original, isVetting: true };
    save(() => api.review.decide({ ...chosen, lang: pair.lang, status, reason: draft.reason, withFamily }));
    passOver(relatives.map(({ id }) => id));
    await advance(still);
  });

export const skip = () => inOrder(advance);

export const undoDecision = () =>
  inOrder(() =>
    afterSaves(async () => {
      const steps = await api.history.list({ scopes: ['terms'], limit: 1000 });
      const latest = steps.find(({ undone }) => !undone);
      await undoLatest(['terms']);
      const taken = trail.find(({ actionId }) => actionId === latest?.id);
      if (taken?.listing !== getState().listing) return;
      setState({ passed: taken.passed });
      activateRow(taken.row);
    }),
  );
