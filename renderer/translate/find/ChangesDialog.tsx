import { diffWords } from 'diff';
import { useState } from 'react';
import type { Renaming } from '../../../shared/drafting.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { useVirtualList } from '../../ui/useVirtualList.ts';
import { useTranslate } from '../state/store.ts';

interface ChangesDialogProps {
  title: string;
  warning?: string;
  changes: readonly Renaming[];
  apply: (chosen: Renaming[]) => unknown;
  onClose: () => void;
}

const [ROW_HEIGHT, CHARACTERS_A_LINE] = [28, 120];

const Difference = ({ before, after }: Renaming) =>
  diffWords(before, after).map(({ value, added, removed }, i) =>
    added ? <ins key={i}>{value}</ins> : removed ? <del key={i}>{value}</del> : value,
  );

function ChangeList({
  changes,
  refused,
  toggle,
}: {
  changes: readonly Renaming[];
  refused: readonly Renaming[];
  toggle: (change: Renaming) => void;
}) {
  const segments = useTranslate((state) => state.segments);
  const { ref, measure, rows, height } = useVirtualList({
    count: changes.length,
    rowHeight: (index) => ROW_HEIGHT * Math.ceil((changes[index].after.length + 1) / CHARACTERS_A_LINE),
  });
  return (
    <div ref={ref} className="renamings">
      <div style={{ height }}>
        {rows.map(({ index, top }) => (
          <label key={index} ref={measure} data-index={index} className="row" style={{ top }}>
            <input
              type="checkbox"
              checked={!refused.includes(changes[index])}
              onChange={() => toggle(changes[index])}
            />
            <span className="finding-segment">
              {segments.findIndex(({ id }) => id === changes[index].segmentId) + 1}
            </span>
            <span lang="en">
              <Difference {...changes[index]} />
            </span>
          </label>
        ))}
      </div>
    </div>
  );
}

/** Shows what would change in each segment, and makes the changes that stay ticked. */
export function ChangesDialog({ title, warning, changes, apply, onClose }: ChangesDialogProps) {
  const [refused, setRefused] = useState<Renaming[]>([]);
  const chosen = changes.filter((change) => !refused.includes(change));
  const toggle = (change: Renaming) =>
    setRefused(refused.includes(change) ? refused.filter((other) => other !== change) : [...refused, change]);
  const submit = {
    label: t('Update {count, plural, one {# segment} other {# segments}}', { count: chosen.length }),
    disabled: chosen.length === 0,
    run: () => apply(chosen),
  };
  return (
    <Dialog title={title} size="wide" onClose={onClose} submit={submit}>
      {warning && <p className="severity-warning">{warning}</p>}
      <p className="muted">{t('Updated segments are left unconfirmed, for you to read again.')}</p>
      <ChangeList changes={changes} refused={refused} toggle={toggle} />
    </Dialog>
  );
}
