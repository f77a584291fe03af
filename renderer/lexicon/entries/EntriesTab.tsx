import { BookOpen, Merge, Pencil, SearchX, Trash2, X } from 'lucide-react';
import { useState } from 'react';
import type { EntryPage } from '../../../shared/lexicon.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { ImportButton } from '../../exchange/exchange-buttons.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { useDebounced } from '../../ui/useDebounced.ts';
import { EntryPanel } from '../entry/EntryPanel.tsx';
import { ExportEntries } from '../common/ExportEntries.tsx';
import { showEntries, useLexicon } from '../common/store.ts';
import { BulkEditDialog } from './BulkEditDialog.tsx';
import { EntryFilters } from './EntryFilters.tsx';
import { EntryGrid } from './EntryGrid.tsx';
import { clearSelection, mergeEntries, removeEntries } from '../common/selection.ts';
import { useEntryPage, useEntryRows } from './useEntryPages.ts';

/** Finding the search inside terms reads the whole lexicon, so it waits for a pause in the typing. */
const PAUSE_MS = 200;

function ListFooter({ page: { total, cutShort } }: { page: EntryPage }) {
  const selected = [...useLexicon((state) => state.selected)];
  const query = useLexicon((state) => state.query);
  const [editing, setEditing] = useState(false);
  const commands = [
    {
      icon: Pencil,
      label: t('Edit…'),
      title: t('Edit the selected entries'),
      least: 1,
      run: () => setEditing(true),
    },
    {
      icon: Merge,
      label: t('Merge'),
      title: t('Merge the selected entries'),
      least: 2,
      run: () => mergeEntries(selected),
    },
    {
      icon: Trash2,
      label: t('Delete'),
      title: t('Delete the selected entries'),
      least: 1,
      run: () => removeEntries(selected),
    },
  ].map((command) => ({ ...command, disabled: selected.length < command.least }));
  useCommands(commands);
  return (
    <div className="lexicon-footer">
      <span className="muted spacer" role="status">
        {cutShort
          ? t('The first {total, number} found. Type more to narrow them.', { total })
          : t('{total, number} listed', { total })}
      </span>
      {selected.length > 0 && (
        <>
          <b>{t('{count, number} selected', { count: selected.length })}</b>
          {commands.map(({ icon, label, title, disabled, run }) => (
            <Button key={title} icon={icon} title={title} disabled={disabled} onClick={run}>
              {label}
            </Button>
          ))}
          <IconButton icon={X} label={t('Clear the selection')} onClick={clearSelection} />
        </>
      )}
      <ExportEntries
        label={t('Save as')}
        selection={selected.length > 0 ? { entryIds: selected } : { query }}
      />
      {editing && <BulkEditDialog entryIds={selected} onClose={() => setEditing(false)} />}
    </div>
  );
}

function NoEntries({ onAdd }: { onAdd: () => void }) {
  const { order, ...filters } = useLexicon((state) => state.query);
  if (Object.values(filters).some(Boolean)) {
    return (
      <EmptyState
        icon={SearchX}
        title={t('No entry was found')}
        text={t('Try a part of the term, or add it.')}
      >
        <Button onClick={onAdd}>{t('Add an entry')}</Button>
        <Button onClick={() => showEntries({ search: '', order })}>
          {t('Clear the search and filters')}
        </Button>
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={BookOpen}
      title={t('The lexicon is empty')}
      text={t(
        'Import a glossary or a term base, or add an entry. Pairs that are accepted in review come here too.',
      )}
    >
      <ImportButton kind="lexicon" tone="primary" />
      <Button onClick={onAdd}>{t('Add an entry')}</Button>
    </EmptyState>
  );
}

export function EntriesTab({ onAdd }: { onAdd: () => void }) {
  const { query: asked, activeIndex, activeId } = useLexicon();
  const isTyping = useDebounced(asked.search, PAUSE_MS) !== asked.search;
  const query = { ...asked, beginningsOnly: isTyping };
  const { data: page } = useEntryPage(query, 0);
  const row = Math.max(0, Math.min(activeIndex, (page?.total ?? 0) - 1));
  const entryAt = useEntryRows(query, row, row);
  const shownId = activeId ?? entryAt(row)?.id;
  return (
    <>
      <EntryFilters />
      {page?.total === 0 && <NoEntries onAdd={onAdd} />}
      {page && page.total > 0 && (
        <div className="lexicon-split">
          <div className="lexicon-list">
            <EntryGrid query={query} total={page.total} shownId={shownId} />
            <ListFooter page={page} />
          </div>
          <EntryPanel entryId={shownId} />
        </div>
      )}
    </>
  );
}
