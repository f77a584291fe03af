import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { type KeyboardEvent, useEffect, useMemo, useRef } from 'react';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { IconButton } from '../ui/Button.tsx';
import { cellsWith, nextCell, useRowSearch } from './row-search.ts';
import { goTo, useAlign } from './store.ts';

const focusRows = () => document.querySelector<HTMLElement>('.align-grid')?.focus();
const forget = () => useRowSearch.setState({ isOpen: false, query: '' });

/** Finds text on either side, and goes from cell to cell. */
export function RowSearch() {
  const { isOpen, query } = useRowSearch();
  const { rows, place, mode } = useAlign();
  const input = useRef<HTMLInputElement>(null);
  const cells = useMemo(() => cellsWith(rows, query), [rows, query]);
  const at = cells.findIndex(({ index, side }) => index === place.index && side === place.side);
  const disabled = mode !== 'browsing';

  useEffect(() => forget, []);

  function open(): void {
    useRowSearch.setState({ isOpen: true });
    input.current?.select();
  }
  function close(): void {
    forget();
    focusRows();
  }
  function go(direction: 1 | 0 | -1, among = cells): void {
    const cell = nextCell(among, place, direction);
    if (cell && !disabled) goTo(cell);
  }
  function type(text: string): void {
    useRowSearch.setState({ query: text });
    go(0, cellsWith(rows, text));
  }
  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Enter') go(shiftKey ? -1 : 1);
    if (key === 'Escape') close();
  }

  const isIdle = disabled || cells.length === 0;
  const next = { title: t('Next cell found'), keys: 'F3', run: () => go(1), disabled: isIdle };
  const previous = { title: t('Previous cell found'), keys: 'Shift+F3', run: () => go(-1), disabled: isIdle };
  useCommands([{ title: t('Find in the rows'), keys: 'Ctrl+F', run: open, disabled }, next, previous]);

  if (!isOpen) return null;
  return (
    <div className="row align-search" role="search">
      <input
        ref={input}
        autoFocus
        className="spacer"
        aria-label={t('Find in the rows')}
        placeholder={t('Find in the rows')}
        value={query}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
      />
      <output className="muted nowrap">
        {query && (at >= 0 ? `${at + 1}/${cells.length}` : t('{count} found', { count: cells.length }))}
      </output>
      <IconButton
        icon={ChevronUp}
        label={previous.title}
        keys={previous.keys}
        disabled={isIdle}
        onClick={previous.run}
      />
      <IconButton
        icon={ChevronDown}
        label={next.title}
        keys={next.keys}
        disabled={isIdle}
        onClick={next.run}
      />
      <IconButton icon={X} label={t('Close')} keys="Escape" onClick={close} />
    </div>
  );
}
