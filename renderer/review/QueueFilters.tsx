import { useEffect, useId, useRef, useState } from 'react';
import type { QueueFilter } from '../../shared/review.ts';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { Select } from '../ui/Field.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { focusQueue } from './QueueList.tsx';
import { changeFilter, useQueueState } from './queue-state.ts';
import { METHODS, namesOf, NOVELTY, STATUSES } from './wording.ts';

const TYPING_MS = 300;
const FREQUENCIES = [2, 3, 5, 10, 50];

/** The props of an input that filters once the typing pauses. */
function useTypedFilter(name: 'text' | 'domain') {
  const applied = useQueueState(({ filter }) => filter[name] ?? '');
  const [value, setValue] = useState(applied);
  const settled = useDebounced(value, TYPING_MS);
  useEffect(() => setValue(applied), [applied]);
  useEffect(() => {
    if (settled !== (useQueueState.getState().filter[name] ?? '')) changeFilter({ [name]: settled });
  }, [name, settled]);
  return {
    value,
    onChange: ({ target }: { target: HTMLInputElement }) => setValue(target.value),
    onKeyDown: ({ key }: { key: string }) => key === 'Enter' && focusQueue(),
  };
}

interface ChoiceProps {
  name: keyof QueueFilter;
  label: string;
  /** The option that does not filter. */
  any: string;
  options: Record<string, string>;
}

function Choice({ name, label, any, options }: ChoiceProps) {
  const value = useQueueState(({ filter }) => filter[name]);
  // Keys that look like numbers would be listed first.
  const prefixed = Object.fromEntries(Object.entries(options).map(([key, text]) => [`=${key}`, text]));
  const choose = (key: string) => (/^\d+$/.test(key) ? Number(key) : key || undefined);
  return (
    <Select
      aria-label={label}
      value={`=${value ?? ''}`}
      options={{ '=': any, ...prefixed }}
      onChange={(key) => changeFilter({ [name]: choose(key.slice(1)) })}
    />
  );
}

export function QueueFilters({ domains }: { domains: readonly string[] }) {
  const [text, domain] = [useTypedFilter('text'), useTypedFilter('domain')];
  const search = useRef<HTMLInputElement>(null);
  const domainList = useId();
  useCommands([{ title: t('Search the term pairs'), keys: 'Ctrl+F', run: () => search.current?.select() }]);
  const frequencies = FREQUENCIES.map((count) => [count, t('{count}+ sentences', { count })] as const);

  return (
    <div className="toolbar review-filters" role="search">
      <input
        ref={search}
        type="search"
        maxLength={500}
        aria-label={t('Search the term pairs')}
        placeholder={t('Search the term pairs')}
        {...text}
      />
      <Choice name="status" label={t('Status')} any={t('Any status')} options={namesOf(STATUSES)} />
      <Choice name="method" label={t('Found by')} any={t('Any method')} options={namesOf(METHODS)} />
      <Choice name="novelty" label={t('Kind')} any={t('Worth a look')} options={namesOf(NOVELTY)} />
      <Choice
        name="leastFrequency"
        label={t('Frequency')}
        any={t('Any frequency')}
        options={Object.fromEntries(frequencies)}
      />
      <Choice
        name="lang"
        label={t('Language')}
        any={t('Both languages')}
        options={{ zh: t('Chinese'), ja: t('Japanese') }}
      />
      <input
        className="review-domain"
        list={domainList}
        maxLength={200}
        aria-label={t('Domain')}
        placeholder={t('Domain or IPC')}
        {...domain}
      />
      <datalist id={domainList}>
        {domains.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
