import { whyNotConfirmable } from '../../../../shared/confirmable.ts';
import { isRevised } from '../../../../shared/documents.ts';
import type { Renaming } from '../../../../shared/drafting.ts';
import type { BulkChange, BulkOutcome } from '../../../../shared/editing.ts';
import { findTags } from '../../../../shared/markup.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import {
  getSegment,
  isLockedInFile,
  setLocked,
  setRevised,
  setTarget,
  type StoredSegment,
} from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';
import { confirmStored, differingRepeats, englishForRepeat } from './drafts.ts';

interface Step {
  label(count: number): Message;
  isNeeded(segment: StoredSegment): boolean;
  isBarred(segment: StoredSegment): boolean;
  make(segment: StoredSegment): void;
}

const isLocked = ({ locked }: StoredSegment) => locked;
const isUnconfirmable = ({ locked, target }: StoredSegment) =>
  locked || whyNotConfirmable(target) !== undefined;

/** One undo for all. It leaves alone what has been edited since. */
function takeStep(db: Db, segmentIds: readonly number[], step: Step): BulkOutcome {
  return write(db, () => {
    const needed = [...new Set(segmentIds)]
      .map((id) => getSegment(db, id))
      .filter((each) => step.isNeeded(each));
    const segments = needed.filter((each) => !step.isBarred(each));
    const skipped = needed.length - segments.length;
    if (segments.length === 0) return { action: null, skipped };
    const label = step.label(segments.length);
    const action = undoable(
      db,
      { scope: 'documents', label, tables: ['segments', 'units'], keepLaterEdits: true },
      () => segments.forEach((each) => step.make(each)),
    );
    return { action, skipped };
  });
}

const stepsIn = (db: Db): Record<BulkChange, Step> => ({
  confirm: {
    label: (count) => msg('Confirmed {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: ({ confirmed }) => !confirmed,
    isBarred: isUnconfirmable,
    make: (segment) => confirmStored(db, segment),
  },
  revise: {
    label: (count) => msg('Marked {count, plural, one {# segment} other {# segments}} as revised', { count }),
    isNeeded: (segment) => !isRevised(segment),
    isBarred: isUnconfirmable,
    make(segment) {
      if (!segment.confirmed) confirmStored(db, segment);
      setRevised(db, segment.id, true);
    },
  },
  lock: {
    label: (count) => msg('Locked {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: ({ locked }) => !locked,
    isBarred: () => false,
    make: ({ id }) => setLocked(db, id, true),
  },
  unlock: {
    label: (count) => msg('Unlocked {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: isLocked,
    isBarred: ({ id }) => isLockedInFile(db, id),
    make: ({ id }) => setLocked(db, id, false),
  },
  clear: {
    label: (count) =>
      msg('Cleared the English of {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: ({ target }) => target !== '',
    isBarred: isLocked,
    make: ({ id }) => setTarget(db, id, '', null),
  },
  'copy-source': {
    label: (count) =>
      msg('Copied the source of {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: ({ source, target }) => target !== source.trim(),
    isBarred: isLocked,
    make: ({ id, source }) => setTarget(db, id, source.trim(), null),
  },
});

export const changeSegments = (db: Db, segmentIds: readonly number[], change: BulkChange) =>
  takeStep(db, segmentIds, stepsIn(db)[change]);

export function replaceEnglish(db: Db, replacements: readonly Renaming[]): BulkOutcome {
  const byId = new Map(replacements.map((each) => [each.segmentId, each]));
  return takeStep(db, [...byId.keys()], {
    label: (count) => msg('Replaced words in {count, plural, one {# segment} other {# segments}}', { count }),
    isNeeded: ({ id, target }) => target !== byId.get(id)!.after,
    isBarred: ({ id, target, locked }) => locked || target !== byId.get(id)!.before,
    make: ({ id, origin }) => setTarget(db, id, byId.get(id)!.after, origin),
  });
}

/** Gives a confirmed segment's English to its repeats. Those that were confirmed stay so, in the memory too. */
export function updateRepeats(db: Db, segmentId: number): BulkOutcome {
  const segment = getSegment(db, segmentId);
  if (!segment.confirmed) throw new UserError(msg('Confirm this segment first.'));
  const ids = differingRepeats(db, segment).map(({ id }) => id);
  return takeStep(db, ids, {
    label: (count) => msg('Updated {count, plural, one {# repeat} other {# repeats}}', { count }),
    isNeeded: () => true,
    isBarred: isLocked,
    make(repeat) {
      const text = englishForRepeat(segment, repeat);
      setTarget(db, repeat.id, text, { kind: 'repeat', score: 100, text });
      // One that has lost its tags needs a look.
      const needsTags = repeat.source.trim() !== segment.source.trim() && findTags(repeat.source).length > 0;
      if (repeat.confirmed && !needsTags) confirmStored(db, { ...repeat, target: text });
    },
  });
}
