import type { BulkChange, BulkOutcome } from '../../../shared/editing.ts';
import { api } from '../../services/api.ts';
import { announce, learnChangedUnits } from '../../services/history.ts';
import { say, t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { changeDocument } from './document.ts';
import { onRepeatsDiffering } from './saving.ts';

/** Runs a change to many segments, and says what came of it. */
export async function changeInBulk(call: () => Promise<BulkOutcome>): Promise<void> {
  const { action, skipped } = await changeDocument(call);
  const remark =
    skipped > 0
      ? t('Left as they were, being locked, unfinished or just edited: {count}.', { count: skipped })
      : undefined;
  if (!action) return notify(remark ?? t('There was nothing to change.'));
  void announce(action, remark && `${say(action.label)} · ${remark}`);
  await learnChangedUnits();
}

export const changeMany = (segmentIds: number[], change: BulkChange) =>
  changeInBulk(() => api.editing.changeMany({ segmentIds, change }));

export const updateRepeats = (segmentId: number) =>
  changeInBulk(() => api.editing.updateRepeats({ segmentId }));

onRepeatsDiffering((segmentId, count) =>
  notify(t('{count, plural, one {# repeat has} other {# repeats have}} other English.', { count }), {
    label: t('Update the repeats'),
    run: () => updateRepeats(segmentId),
  }),
);
