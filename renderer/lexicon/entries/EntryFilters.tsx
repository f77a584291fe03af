import { useQuery } from '@tanstack/react-query';
import { ipcLevels } from '../../../shared/domains.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Select } from '../../ui/Field.tsx';
import { DictionaryFilter } from '../common/DictionaryFilter.tsx';
import { describeDomain } from '../../domains/ipc-names.ts';
import { SearchBox } from '../common/SearchBox.tsx';
import { narrowEntries, useLexicon } from '../common/store.ts';
import { GRID_ID } from './EntryGrid.tsx';

export function EntryFilters() {
  const query = useLexicon((state) => state.query);
  const { data: used = [] } = useQuery(queries.lexicon.domains.queryOptions());
  const domains = [...new Set(used.flatMap((domain) => [...ipcLevels(domain), domain]))].sort();
  return (
    <div className="lexicon-filters">
      <SearchBox
        label={t('Search the lexicon')}
        value={query.search}
        onChange={(search) => narrowEntries({ search })}
        onLeave={() => document.getElementById(GRID_ID)?.focus()}
      />
      <Select
        aria-label={t('Language')}
        value={query.lang ?? ''}
        options={{ '': t('All languages'), zh: t('Chinese'), ja: t('Japanese') }}
        onChange={(lang) => narrowEntries({ lang: lang || undefined })}
      />
      <DictionaryFilter
        value={query.dictionaryId}
        onChange={(dictionaryId) => narrowEntries({ dictionaryId })}
      />
      <Select
        aria-label={t('Domain')}
        value={query.domain ?? ''}
        options={{
          '': t('All domains'),
          ...Object.fromEntries(domains.map((code) => [code, describeDomain(code)])),
        }}
        onChange={(domain) => narrowEntries({ domain: domain || undefined })}
      />
      <Select
        aria-label={t('Show')}
        value={query.mark ?? ''}
        options={{
          '': t('All entries'),
          unsettled: t('With two readings'),
          senses: t('With a sense to review'),
          forbidden: t('With a forbidden term'),
          rejected: t('With a rejected pair'),
          abbreviated: t('With an abbreviation'),
          'no-domain': t('With no domain'),
        }}
        onChange={(mark) => narrowEntries({ mark: mark || undefined })}
      />
      <Select
        aria-label={t('Order')}
        disabled={query.search.trim() !== ''}
        value={query.order ?? 'newest'}
        options={{ newest: t('Newest first'), source: t('By source'), english: t('By English') }}
        onChange={(order) => narrowEntries({ order })}
      />
    </div>
  );
}
