import { useEffect, useState } from 'react';
import type { FoundUnit } from '../../shared/memory.ts';
import type { SourceLang } from '../../shared/text.ts';
import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { MarkedText } from '../ui/MarkedText.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { excerpt } from './excerpt.ts';
import { useConcordance, useUnitMarks } from './useConcordance.ts';
import './memory.css';

function Hits({ query, units }: { query: string; units: FoundUnit[] }) {
  const marksOf = useUnitMarks(query, units);
  return units.map((unit) => (
    <li key={unit.id} title={unit.origin ?? undefined}>
      <p lang={unit.displayLang}>
        <MarkedText {...excerpt(unit.source, marksOf(unit, 'source'), 24)} />
      </p>
      <p lang="en">
        <MarkedText {...excerpt(unit.target, marksOf(unit, 'target'), 70)} />
      </p>
      {unit.doubtful && <span className="badge danger">{t('Doubtful alignment')}</span>}
    </li>
  ));
}

/** The concordance for a narrow panel. A new `query` replaces what was typed in its field. */
export function ConcordancePanel({
  query: asked,
  lang,
  documentId,
}: {
  query: string;
  lang: SourceLang;
  documentId: number;
}) {
  const [typed, setTyped] = useState(asked);
  useEffect(() => setTyped(asked), [asked]);
  const query = useDebounced(typed.trim(), 150);
  const { data, hasNextPage, fetchNextPage } = useConcordance({ query, lang, documentId }, query !== '');
  const pages = query ? data?.pages : undefined;
  return (
    <div className="concordance-panel">
      <input
        type="search"
        aria-label={t('Search the memory')}
        placeholder={t('Search in either language')}
        maxLength={1000}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      {!query && <p className="muted">{t('Type or select words to see how they were translated before.')}</p>}
      {pages?.[0].units.length === 0 && <p className="muted">{t('No unit has “{query}”.', { query })}</p>}
      {pages && pages[0].units.length > 0 && (
        <ul className="plain-list" aria-label={t('Concordance')} tabIndex={0}>
          {pages.map(({ units }, i) => (
            <Hits key={i} query={query} units={units} />
          ))}
          {hasNextPage && (
            <li>
              <Button onClick={() => fetchNextPage()}>{t('Show more')}</Button>
            </li>
          )}
        </ul>
      )}
    </div>
  );
}
