import type { DraftOrigin } from '../../../shared/documents.ts';
import { whyNotConfirmable } from '../../../shared/confirmable.ts';
import { say } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { saveSegment } from './saving.ts';
import { activate, changeSegment, getActiveSegment, moveBy, useTranslate } from './store.ts';

/** The active segment's English has changed. `origin` is given when it was replaced by a match. */
export function editTarget(target: string, origin?: DraftOrigin): void {
  const segment = getActiveSegment();
  if (!segment || segment.locked || (segment.target === target && !origin)) return;
  const draft = { target, origin: target ? (origin ?? segment.origin) : null };
  changeSegment(segment.id, () => ({ ...draft, confirmed: segment.confirmed && segment.target === target }));
  saveSegment(segment, draft);
}

export function goToNextUnconfirmed(): void {
  const { segments, activeIndex, hidden } = useTranslate.getState();
  const next = segments.findIndex(
    ({ id, confirmed, locked }, i) => i > activeIndex && !confirmed && !locked && !hidden?.has(id),
  );
  if (next >= 0) activate(next);
  else moveBy(1);
}

let awaitedEnglish: Promise<unknown> | undefined;

/** A quick translator confirms before the match that they asked for has come. */
export function confirmOnlyAfter(insertion: Promise<void>): Promise<void> {
  awaitedEnglish = Promise.allSettled([insertion]).then(() => (awaitedEnglish = undefined));
  return insertion;
}

/** Moves on at once; the tick appears when the segment is safely stored. */
export function confirmActiveSegment(): void {
  if (awaitedEnglish) {
    const id = getActiveSegment()?.id;
    return void awaitedEnglish.then(() => getActiveSegment()?.id === id && confirmActiveSegment());
  }
  const segment = getActiveSegment();
  if (!segment) return;
  if (!segment.locked) {
    const obstacle = whyNotConfirmable(segment.target);
    if (obstacle) return notify(say(obstacle));
    saveSegment(segment, { confirm: true });
  }
  goToNextUnconfirmed();
}
