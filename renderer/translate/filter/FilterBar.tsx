import { RefreshCw, X } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import { t } from '../../services/i18n.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/Field.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { SearchField } from '../find/SearchField.tsx';
import { useTranslate } from '../state/store.ts';
import type { Filter } from './filter.ts';
import { applyFilter, closeFilterBar, useFilter } from './use-filter.ts';

type Choice = Exclude<keyof Filter, 'search'>;

function close(): void {
  closeFilterBar();
  segmentEditor().editor.focus();
}

function OpenFilterBar() {
  const { opened, filter } = useFilter();
  const total = useTranslate(({ segments }) => segments.length);
  const shown = useTranslate(({ segments, hidden }) => segments.filter(({ id }) => !hidden?.has(id)).length);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current!.select(), [opened]);

  const choice = <Name extends Choice>(name: Name, label: string, options: Record<Filter[Name], string>) => (
    <Select
      aria-label={label}
      className={filter[name] && 'is-set'}
      value={filter[name]}
      options={options}
      onChange={(value) => void applyFilter({ ...filter, [name]: value })}
    />
  );

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') close();
    if (event.key !== 'Enter' || event.target !== field.current) return;
    event.preventDefault();
    segmentEditor().editor.focus();
  }

  return (
    <div
      className="find-bar wrapping"
      role="group"
      aria-label={t('Filter the segments')}
      onKeyDown={onKeyDown}
    >
      <span className="bar-line whole">
        <SearchField
          ref={field}
          label={t('Show the segments that contain')}
          search={filter.search}
          onChange={(search) => void applyFilter({ ...filter, search })}
        />
        {choice('side', t('Side'), {
          '': t('On either side'),
          source: t('In the source'),
          target: t('In the English'),
        })}
        <output className={shown > 0 ? 'muted nowrap' : 'badge warning'}>
          {t('{shown} of {total} segments', { shown, total })}
        </output>
        <IconButton icon={RefreshCw} label={t('Filter again')} onClick={() => applyFilter({ ...filter })} />
        <IconButton icon={X} label={t('Show all the segments')} keys="Escape" onClick={close} />
      </span>
      <span className="bar-line whole choices">
        {choice('status', t('Status'), {
          '': t('Any status'),
          unconfirmed: t('Not confirmed'),
          empty: t('No English'),
          draft: t('Draft'),
          confirmed: t('Confirmed'),
          unrevised: t('Confirmed, not yet revised'),
          revised: t('Already revised'),
          locked: t('Locked'),
          unlocked: t('Not locked'),
        })}
        {choice('marks', t('Findings and comments'), {
          '': t('Any findings or comments'),
          finding: t('With findings'),
          error: t('With errors'),
          comment: t('With open comments'),
        })}
        {choice('origin', t('Origin'), {
          '': t('Any origin'),
          typed: t('Typed or imported'),
          exact: t('Exact match or repeat'),
          fuzzy: t('Fuzzy match or template'),
          assembled: t('Assembled draft'),
          model: t('The model’s draft'),
          label: t('Number or standard heading'),
          unedited: t('Inserted and not edited'),
        })}
        {choice('repeats', t('Repeats'), {
          '': t('Repeated or not'),
          repeated: t('Only repeated segments'),
          first: t('Each source once'),
        })}
      </span>
    </div>
  );
}

export const FilterBar = () => useFilter(({ opened }) => opened > 0) && <OpenFilterBar />;
