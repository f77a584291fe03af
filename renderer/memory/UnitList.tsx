import { Database, Pencil, SearchX, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { FoundUnit, Side } from '../../shared/memory.ts';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { formatTime, t } from '../services/i18n.ts';
import { useNavigation } from '../services/navigation.ts';
import { pickPastTranslations } from '../exchange/import-files.ts';
import { useMemories } from '../exchange/MemoryField.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { MarkedText } from '../ui/MarkedText.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { excerpt } from './excerpt.ts';
import { type Filter, Filters } from './Filters.tsx';
import { PairDialog } from './PairDialog.tsx';
import { moveBetweenRows } from './row-keys.ts';
import { useConcordance, useUnitMarks } from './useConcordance.ts';

/** How many characters are shown to each side of a hit. */
const REACH = { source: 36, target: 110 };

interface UnitRowsProps {
  query: string;
  units: FoundUnit[];
  whole: boolean;
  onEdit: (unit: FoundUnit) => void;
}

function UnitRows({ query, units, whole, onEdit }: UnitRowsProps) {
  const marksOf = useUnitMarks(query, units);
  const shown = (unit: FoundUnit, side: Side) =>
    excerpt(unit[side], marksOf(unit, side), whole ? Infinity : REACH[side]);
  return units.map((unit) => (
    <tr key={unit.id}>
      <td className="prose" lang={unit.displayLang}>
        <MarkedText {...shown(unit, 'source')} />
      </td>
      <td className="prose" lang="en">
        <MarkedText {...shown(unit, 'target')} />
      </td>
      <td className="muted">
        <div className="truncate" title={unit.origin ?? undefined}>
          {unit.origin}
        </div>
        <div className="truncate">{unit.author}</div>
        <div className="truncate">{formatTime(unit.updatedAt)}</div>
        {unit.doubtful && <span className="badge danger">{t('Doubtful alignment')}</span>}
      </td>
      <td className="actions">
        <IconButton icon={Pencil} label={t('Edit the unit')} onClick={() => onEdit(unit)} />
        <IconButton
          icon={Trash2}
          label={t('Delete the unit')}
          onClick={async () => announce(await api.memory.removeUnit({ unitId: unit.id }))}
        />
      </td>
    </tr>
  ));
}

function NoUnits({ filtered }: { filtered: boolean }) {
  if (filtered)
    return (
      <EmptyState
        icon={SearchX}
        title={t('No unit was found')}
        text={t('Try fewer words, or clear the filters.')}
      />
    );
  return (
    <EmptyState
      icon={Database}
      title={t('The memory is empty')}
      text={t(
        'Every segment that you confirm is kept here. Past translations and TMX files fill it at once.',
      )}
    >
      <Button tone="primary" onClick={pickPastTranslations}>
        {t('Import past translations')}
      </Button>
    </EmptyState>
  );
}

export function UnitList() {
  const [filter, setFilter] = useState<Filter>(() => ({ query: useNavigation.getState().search ?? '' }));
  const [doubtfulOnly, setDoubtfulOnly] = useState(false);
  const [memoryId, setMemoryId] = useState<number>();
  const memories = useMemories();
  const [whole, setWhole] = useState(false);
  const [edited, setEdited] = useState<FoundUnit>();
  const query = useDebounced(filter.query.trim(), 150);
  const { data, hasNextPage, fetchNextPage } = useConcordance({
    query,
    lang: filter.lang,
    doubtfulOnly,
    memoryId,
  });
  const isEmpty = data?.pages[0].units.length === 0;
  return (
    <>
      <Filters label={t('Search the memory')} filter={filter} onChange={setFilter}>
        {memories.length > 1 && (
          <select
            aria-label={t('Memory')}
            value={memoryId ?? ''}
            onChange={({ target }) => setMemoryId(Number(target.value) || undefined)}
          >
            <option value="">{t('All memories')}</option>
            {memories.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
        <label className="row nowrap">
          <input
            type="checkbox"
            checked={doubtfulOnly}
            onChange={(event) => setDoubtfulOnly(event.target.checked)}
          />
          {t('Doubtful alignments only')}
        </label>
        {query && (
          <label className="row nowrap">
            <input type="checkbox" checked={whole} onChange={(event) => setWhole(event.target.checked)} />
            {t('Show whole units')}
          </label>
        )}
      </Filters>
      {isEmpty && <NoUnits filtered={Boolean(query || filter.lang || doubtfulOnly || memoryId)} />}
      {data && !isEmpty && (
        <div key={query} className="memory-list">
          <table className="table" aria-label={t('Units')}>
            <thead>
              <tr>
                <th className="source-column">{t('Source')}</th>
                <th>{t('English')}</th>
                <th className="origin-column">{t('Origin')}</th>
                <th className="actions">
                  <span className="visually-hidden">{t('Actions')}</span>
                </th>
              </tr>
            </thead>
            <tbody onKeyDown={moveBetweenRows}>
              {data.pages.map(({ units }, i) => (
                <UnitRows key={i} query={query} units={units} whole={whole} onEdit={setEdited} />
              ))}
            </tbody>
          </table>
          {hasNextPage && <Button onClick={() => fetchNextPage()}>{t('Show more')}</Button>}
        </div>
      )}
      {edited && (
        <PairDialog
          title={t('Edit the unit')}
          hint={edited.doubtful ? t('Saving it also says that the alignment is right.') : undefined}
          pair={edited}
          rows={5}
          save={async (pair) => announce(await api.memory.editUnit({ unitId: edited.id, ...pair }))}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}
