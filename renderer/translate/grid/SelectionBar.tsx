import { X } from 'lucide-react';
import type { BulkChange } from '../../../shared/editing.ts';
import { englishText } from '../../../shared/english-text.ts';
import { api } from '../../services/api.ts';
import { type Command, useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { keyed, keysFor } from '../../services/keyed-commands.ts';
import { notify } from '../../services/notices.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { changeMany } from '../state/bulk.ts';
import { changeDocumentUndoably } from '../state/document.ts';
import {
  clearSelection,
  selectAllShown,
  selectedSegments,
  toggleSelected,
  useSelection,
} from '../state/selection.ts';
import { getActiveSegment, moveBy } from '../state/store.ts';

function backToTyping(): void {
  clearSelection();
  segmentEditor().editor.focus();
}

/** The focus goes back at once: by the time of the answer it may be wanted elsewhere. */
function takeSelection(): number[] {
  const segmentIds = selectedSegments().map(({ id }) => id);
  backToTyping();
  return segmentIds;
}

export const changeSelected = (change: BulkChange) => changeMany(takeSelection(), change);

export function mergeSelected(): Promise<void> {
  const segmentIds = takeSelection();
  return changeDocumentUndoably(() =>
    segmentIds.length > 1
      ? api.editing.merge({ segmentIds })
      : api.documents.mergeWithNext({ segmentId: segmentIds[0] }),
  );
}

async function copySelected(): Promise<void> {
  await navigator.clipboard.writeText(englishText(selectedSegments()));
  notify(t('The English is on the clipboard.'));
}

function selectAndGoOn(): void {
  toggleSelected(getActiveSegment()!.id);
  moveBy(1);
}

/** There only while rows are selected. */
export function SelectionBar() {
  const count = useSelection(({ ids }) => ids.size);
  useCommands([keyed('select', selectAndGoOn), keyed('selectAll', selectAllShown)]);
  if (count === 0) return null;
  const change = (title: string, kind: BulkChange, keys?: string[]): Command => ({
    title,
    keys,
    run: () => changeSelected(kind),
  });
  const buttons = [
    change(t('Confirm'), 'confirm', keysFor('confirm')),
    change(t('Lock'), 'lock', keysFor('lock')),
    change(t('Unlock'), 'unlock'),
  ];
  const more = [
    change(t('Mark them as revised'), 'revise'),
    change(t('Clear the English'), 'clear', keysFor('clear')),
    change(t('Copy the source to the English'), 'copy-source', keysFor('copySource')),
    { title: t('Copy the English'), run: copySelected },
    { title: t('Merge into one segment'), keys: keysFor('merge'), disabled: count < 2, run: mergeSelected },
  ];
  return (
    <div className="selection-bar" role="toolbar" aria-label={t('Selected segments')}>
      <strong className="spacer">
        {t('{count, plural, one {# segment} other {# segments}} selected', { count })}
      </strong>
      {buttons.map(({ title, keys, run }) => (
        <Button key={title} keys={keys} onClick={() => run()}>
          {title}
        </Button>
      ))}
      <Menu label={t('More')} items={more} />
      <IconButton icon={X} label={t('Select none')} keys="Escape" onClick={backToTyping} />
    </div>
  );
}
