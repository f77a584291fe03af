import { SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useId } from 'react';
import { type Command, useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { Button, Keys } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { useVirtualList } from '../../ui/useVirtualList.ts';
import { SearchBox } from '../common/SearchBox.tsx';
import type { Queue } from './useQueue.ts';
import './queues.css';

/** How many items are read at a time. */
export const QUEUE_STRETCH = 200;
const ROW_HEIGHT = 32;

interface QueueViewProps<Item> {
  label: string;
  queue: Queue<Item>;
  search: string;
  onSearch: (search: string) => void;
  /** Asks for this many items. */
  onCount: (count: number) => void;
  filters: ReactNode;
  /** Shown when nothing waits, and nothing is searched for. */
  empty: ReactNode;
  row: (item: Item) => ReactNode;
  /** What can be decided of the active item. */
  decisions: Command[];
  children: ReactNode;
}

function Rows<Item>({ label, queue, onCount, row }: QueueViewProps<Item>) {
  const { items, index, total = 0, keyOf, moveTo } = queue;
  const { ref, reveal, rows, height, viewport } = useVirtualList({
    count: items.length,
    rowHeight: ROW_HEIGHT,
  });
  const id = useId();
  const isNearEnd = items.length < total && (rows.at(-1)?.index ?? 0) > items.length - QUEUE_STRETCH / 4;
  useEffect(() => {
    if (isNearEnd) onCount(items.length + QUEUE_STRETCH);
  }, [isNearEnd, items.length, onCount]);
  useEffect(() => reveal(index), [index, reveal]);
  const page = Math.floor(viewport / ROW_HEIGHT);
  useCommands(
    Object.entries({ ArrowDown: 1, S: 1, ArrowUp: -1, PageDown: page, PageUp: -page }).map(
      ([keys, step]) => ({
        title: keys,
        keys,
        hidden: true,
        run: () => moveTo(index + step),
      }),
    ),
  );
  return (
    <div
      ref={ref}
      role="listbox"
      aria-label={label}
      aria-activedescendant={rows.some((each) => each.index === index) ? `${id}-${index}` : undefined}
      tabIndex={0}
      className="lexicon-scroller"
    >
      <div className="lexicon-rows" style={{ height }}>
        <div style={{ top: rows[0]?.top, gridAutoRows: ROW_HEIGHT }}>
          {rows.map(({ index: at }) => (
            <div
              key={keyOf(items[at])}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === index}
              className="lexicon-queue-row"
              onClick={() => moveTo(at)}
            >
              {row(items[at])}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

/** A list to work through by keyboard, with the active item and its decisions beside it. */
export function QueueView<Item>(props: QueueViewProps<Item>) {
  const { label, queue, search, onSearch, filters, empty, decisions, children } = props;
  useCommands(decisions);
  return (
    <>
      <div className="lexicon-filters">
        <SearchBox
          label={t('Search this queue')}
          value={search}
          onChange={(typed) => {
            onSearch(typed);
            queue.restart();
          }}
          onLeave={(box) => box.blur()}
        />
        {filters}
      </div>
      {queue.total === 0 &&
        (search ? (
          <EmptyState icon={SearchX} title={t('No entry was found')} text={t('Try a part of the term.')} />
        ) : (
          empty
        ))}
      {queue.active && (
        <div className="lexicon-split lexicon-queue">
          <div className="lexicon-list">
            <Rows {...props} />
            <div className="lexicon-footer muted" role="status">
              {t('{place, number} of {total, number} waiting', {
                place: queue.index + 1,
                total: queue.total!,
              })}
            </div>
          </div>
          <aside className="lexicon-detail" aria-label={label}>
            <div className="lexicon-decisions">
              {decisions
                .filter(({ hidden }) => !hidden)
                .map(({ title, keys, run }) => (
                  <Button key={title} onClick={run}>
                    {title} {keys && <Keys keys={keys} />}
                  </Button>
                ))}
            </div>
            {children}
          </aside>
        </div>
      )}
    </>
  );
}
