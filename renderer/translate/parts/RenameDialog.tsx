import { diffWords } from 'diff';
import { useState } from 'react';
import type { Renaming } from '../../../shared/drafting.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { changeDocumentUndoably } from '../state/document.ts';
import { useTranslate } from '../state/store.ts';

export interface Rename {
  name: { documentId: number; source: string; target: string };
  renamings: Renaming[];
}

const Difference = ({ before, after }: Renaming) =>
  diffWords(before, after).map(({ value, added, removed }, i) =>
    added ? <ins key={i}>{value}</ins> : removed ? <del key={i}>{value}</del> : value,
  );

/** Offers to put a part's new name into the segments that have an old one. */
export function RenameDialog({ name, renamings, onClose }: Rename & { onClose: () => void }) {
  const segments = useTranslate((state) => state.segments);
  const [segmentIds, setSegmentIds] = useState(renamings.map(({ segmentId }) => segmentId));
  const choose = (id: number, chosen: boolean) =>
    setSegmentIds(chosen ? [...segmentIds, id] : segmentIds.filter((other) => other !== id));
  const submit = {
    label: t('Update {count, plural, one {# segment} other {# segments}}', { count: segmentIds.length }),
    disabled: segmentIds.length === 0,
    run: () => changeDocumentUndoably(() => api.drafting.updateSegments({ ...name, segmentIds })),
  };
  return (
    <Dialog
      title={t('Use “{target}” for {source} throughout?', name)}
      size="wide"
      onClose={onClose}
      submit={submit}
    >
      <p className="muted">{t('Updated segments are left unconfirmed, for you to read again.')}</p>
      <div className="renamings">
        {renamings.map((renaming) => (
          <label key={renaming.segmentId} className="row">
            <input
              type="checkbox"
              checked={segmentIds.includes(renaming.segmentId)}
              onChange={({ target }) => choose(renaming.segmentId, target.checked)}
            />
            <span className="finding-segment">
              {segments.findIndex(({ id }) => id === renaming.segmentId) + 1}
            </span>
            <span lang="en">
              <Difference {...renaming} />
            </span>
          </label>
        ))}
      </div>
    </Dialog>
  );
}
