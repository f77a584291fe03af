import { type ReactNode, useRef } from 'react';
import type { SourceLang } from '../../shared/text.ts';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { Select } from '../ui/Field.tsx';

export interface Filter {
  query: string;
  lang?: SourceLang;
}

interface FiltersProps {
  label: string;
  filter: Filter;
  onChange: (filter: Filter) => void;
  /** Further controls. */
  children: ReactNode;
}

/** The search field and the choice of language above a list. */
export function Filters({ label, filter, onChange, children }: FiltersProps) {
  const field = useRef<HTMLInputElement>(null);
  useCommands([{ title: label, keys: ['Ctrl+F', 'Ctrl+K'], run: () => field.current?.select() }]);
  return (
    <div className="toolbar memory-filters">
      <input
        ref={field}
        type="search"
        aria-label={label}
        placeholder={t('Search in either language')}
        maxLength={1000}
        value={filter.query}
        onChange={(event) => onChange({ ...filter, query: event.target.value })}
      />
      <Select
        aria-label={t('Source language')}
        value={filter.lang ?? 'all'}
        options={{ all: t('Both languages'), zh: t('Chinese'), ja: t('Japanese') }}
        onChange={(lang) => onChange({ ...filter, lang: lang === 'all' ? undefined : lang })}
      />
      {children}
    </div>
  );
}
