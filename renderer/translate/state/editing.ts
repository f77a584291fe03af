import type { DraftOrigin } from '../../../shared/documents.ts';
import { whyNotConfirmable } from '../../../shared/confirmable.ts';
import { say } from '../../app/i18n.ts';
import { notify } from '../../app/notices.ts';
import { saves } from './saving.ts';
import { activate, changeSegment, getActiveSegment, useTranslate } from './store.ts';

/** The active segment's English has changed. `origin` is given when it was replaced by a match. */
export function editTarget(target: string, origin?: DraftOrigin): void {
  const segment = getActiveSegment();
  if (!segment || segment.locked || (segment.target === target && !origin)) return;
  const draft = { target, origin: target ? (origin ?? segment.origin) : null };
  changeSegment(segment.id, () => ({ ...draft, confirmed: segment.confirmed && segment.target === target }));
  saves.add({ segmentId: segment.id, ...draft, confirm: false });
}

function goToNextUnconfirmed(): void {
  const { segments, activeIndex } = useTranslate.getState();
  const next = segments.findIndex(({ confirmed, locked }, i) => i > activeIndex && !confirmed && !locked);
  activate(next >= 0 ? next : activeIndex + 1);
}

/** Moves on at once; the tick appears when the segment is safely stored. */
export function confirmActiveSegment(): void {
  const segment = getActiveSegment();
  if (!segment) return;
  if (!segment.locked) {
    const obstacle = whyNotConfirmable(segment.target);
    if (obstacle) return notify(say(obstacle));
    saves.add({ segmentId: segment.id, target: segment.target, origin: segment.origin, confirm: true });
  }
  goToNextUnconfirmed();
}
