import { type KeyboardEvent, type MouseEvent, useEffect, useState } from 'react';
import type { EntryQuery } from '../../../shared/api/lexicon.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { useVirtualList } from '../../ui/useVirtualList.ts';
import { useLexicon } from '../common/store.ts';
import { EntryRow, rowId } from './EntryRow.tsx';
import { clearSelection, removeEntries, selectRows, toggleSelected } from '../common/selection.ts';
import { useEntryRows } from './useEntryPages.ts';

const ROW_HEIGHT = 32;
export const GRID_ID = 'lexicon-grid';

interface EntryGridProps {
  query: EntryQuery;
  total: number;
  shownId: number | undefined;
}

export function EntryGrid({ query, total, shownId }: EntryGridProps) {
  const { activeIndex, selected, query: asked } = useLexicon();
  const { ref, reveal, ...list } = useVirtualList({ count: total, rowHeight: ROW_HEIGHT });
  const rows = list.rows.map(({ index }) => index);
  const entryAt = useEntryRows(query, rows[0] ?? 0, (rows.at(-1) ?? 0) + 1);
  const [editedTermId, setEditedTermId] = useState<number>();
  const activeRow = rows.find((index) => entryAt(index)?.id === shownId && entryAt(index));

  useEffect(() => void ref.current?.scrollTo(0, 0), [asked, ref]);

  function moveTo(index: number, { shiftKey }: { shiftKey: boolean }): void {
    const next = Math.max(0, Math.min(total - 1, index));
    if (shiftKey) void selectRows(query, Math.min(activeIndex, total - 1), next);
    useLexicon.setState({ activeIndex: next, activeId: entryAt(next)?.id });
    reveal(next);
  }

  function onRowClick(event: MouseEvent, index: number, id: number): void {
    if (event.ctrlKey || event.metaKey) toggleSelected(id);
    moveTo(index, event);
  }

  function editEnglish(): void {
    if (activeRow !== undefined)
      setEditedTermId(entryAt(activeRow)!.terms.find(({ lang }) => lang === 'en')?.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor(list.viewport / ROW_HEIGHT);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: total, Home: -total }[
      event.key
    ];
    const doomed = selected.size > 0 ? [...selected] : shownId && [shownId];
    if (step) moveTo((activeRow ?? activeIndex) + step, event);
    else if (event.key === ' ' && shownId) toggleSelected(shownId);
    else if (event.key === 'Enter') editEnglish();
    else if (event.key === 'Escape') clearSelection();
    else if (event.key === 'Delete' && doomed) void removeEntries(doomed);
    else return;
    event.preventDefault();
  }

  const selectAll = () => selectRows(query, 0, total - 1);
  useCommands([
    { title: t('Edit the English of the entry'), keys: 'F2', run: editEnglish },
    { title: t('Select all the listed entries'), keys: 'Ctrl+A', run: selectAll },
  ]);

  return (
    <div
      role="grid"
      id={GRID_ID}
      className="lexicon-grid"
      tabIndex={0}
      aria-label={t('Entries')}
      aria-multiselectable
      aria-rowcount={total + 1}
      aria-activedescendant={activeRow === undefined ? undefined : rowId(activeRow)}
      onKeyDown={onKeyDown}
    >
      <div role="row" className="lexicon-row head" aria-rowindex={1}>
        <div role="columnheader">
          <input
            type="checkbox"
            tabIndex={-1}
            aria-label={t('Select all the listed entries')}
            checked={selected.size >= total}
            onChange={({ target }) => void (target.checked ? selectAll() : clearSelection())}
          />
        </div>
        {[t('Source'), t('English'), t('Domains'), t('Dictionary')].map((name) => (
          <div key={name} role="columnheader">
            {name}
          </div>
        ))}
      </div>
      <div role="rowgroup" ref={ref} className="lexicon-scroller" tabIndex={-1}>
        <div className="lexicon-rows" style={{ height: list.height }}>
          <div style={{ top: list.rows[0]?.top, gridAutoRows: ROW_HEIGHT }}>
            {rows.map((index) => {
              const entry = entryAt(index);
              if (!entry) return <div key={index} className="lexicon-row" />;
              return (
                <EntryRow
                  key={index}
                  index={index}
                  entry={entry}
                  active={index === activeRow}
                  selected={selected.has(entry.id)}
                  editedTermId={editedTermId}
                  onEdit={setEditedTermId}
                  onEdited={(byKey) => {
                    setEditedTermId((id) => (id === editedTermId ? undefined : id));
                    if (byKey) document.getElementById(GRID_ID)?.focus();
                  }}
                  onClick={(event) => onRowClick(event, index, entry.id)}
                />
              );
            })}
          </div>
        </div>
      </div>
    </div>
  );
}
