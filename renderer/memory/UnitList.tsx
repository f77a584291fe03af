import { Database, Pencil, SearchX, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { FoundUnit } from '../../shared/memory.ts';
import { api } from '../app/api.ts';
import { announce } from '../app/history.ts';
import { formatTime, t } from '../app/i18n.ts';
import { useNavigation } from '../app/navigation.ts';
import { pickPastTranslations } from '../exchange/import-files.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { MarkedText } from '../ui/MarkedText.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { type Filter, Filters } from './Filters.tsx';
import { PairDialog } from './PairDialog.tsx';
import { moveBetweenRows } from './row-keys.ts';
import { useConcordance, useUnitMarks } from './useConcordance.ts';

function UnitRows({
  query,
  units,
  onEdit,
}: {
  query: string;
  units: FoundUnit[];
  onEdit: (unit: FoundUnit) => void;
}) {
  const marksOf = useUnitMarks(query, units);
  return units.map((unit) => (
    <tr key={unit.id}>
      <td className="prose" lang={unit.displayLang}>
        <MarkedText text={unit.source} marks={marksOf(unit, 'source')} />
      </td>
      <td className="prose" lang="en">
        <MarkedText text={unit.target} marks={marksOf(unit, 'target')} />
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
  const [edited, setEdited] = useState<FoundUnit>();
  const query = useDebounced(filter.query.trim(), 150);
  const { data, hasNextPage, fetchNextPage } = useConcordance({ query, lang: filter.lang, doubtfulOnly });
  const isEmpty = data?.pages[0].units.length === 0;
  return (
    <>
      <Filters label={t('Search the memory')} filter={filter} onChange={setFilter}>
        <label className="row nowrap">
          <input
            type="checkbox"
            checked={doubtfulOnly}
            onChange={(event) => setDoubtfulOnly(event.target.checked)}
          />
          {t('Doubtful alignments only')}
        </label>
      </Filters>
      {isEmpty && <NoUnits filtered={Boolean(query || filter.lang || doubtfulOnly)} />}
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
                <UnitRows key={i} query={query} units={units} onEdit={setEdited} />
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
