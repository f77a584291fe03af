import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, SearchX, X } from 'lucide-react';
import { useState } from 'react';
import {
  type Field,
  FIELDS,
  SCRIPTS,
  type StarterEntry,
  type WordClass,
} from '../../../shared/vocabulary.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries, refresh } from '../../services/queries.ts';
import { IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { useDebounced } from '../../ui/useDebounced.ts';
import './starter.css';

const PAGE = 100;

const fieldNames = (): Record<Field, string> => ({
  general: t('Patent language'),
  verbs: t('Verbs'),
  mechanics: t('Mechanics'),
  electronics: t('Electronics and semiconductors'),
  computing: t('Computing and communications'),
  optics: t('Optics and displays'),
  chemistry: t('Chemistry and materials'),
  medicine: t('Medicine and biology'),
  vehicles: t('Vehicles'),
  building: t('Building'),
});

const classNames = (): Record<WordClass, string> => ({
  noun: t('noun'),
  verb: t('verb'),
  adjective: t('adjective'),
  adverb: t('adverb'),
  phrase: t('set phrase'),
  suffix: t('suffix'),
  prefix: t('prefix'),
});

function EntryRow({ entry: { id, field, pos, forms, english, rejected } }: { entry: StarterEntry }) {
  const [source] = SCRIPTS.flatMap((script) => forms[script]);
  return (
    <tr>
      {SCRIPTS.map((script) => (
        <td key={script} lang={script}>
          {forms[script].join('、')}
        </td>
      ))}
      <td>
        {english.map((target) => (
          <span key={target} className="starter-english">
            {rejected.includes(target) ? (
              <>
                <s lang="en">{target}</s> <span className="badge danger">{t('rejected')}</span>
              </>
            ) : (
              <>
                <span lang="en">{target}</span>
                <IconButton
                  icon={X}
                  label={t('Reject {source} → {target}', { source, target })}
                  onClick={async () => announce(await api.starter.reject({ id, english: target }))}
                />
              </>
            )}
          </span>
        ))}
      </td>
      <td className="muted">
        {classNames()[pos]} · {fieldNames()[field]}
      </td>
    </tr>
  );
}

export function StarterTab() {
  const [{ typed, field, offset }, setQuery] = useState<{ typed: string; field?: Field; offset: number }>({
    typed: '',
    offset: 0,
  });
  const search = useDebounced(typed.trim(), 100);
  const { data } = useQuery(
    queries.starter.list.queryOptions({
      input: { search, field, offset, limit: PAGE },
      placeholderData: keepPreviousData,
    }),
  );
  const total = data?.total ?? 0;
  const turn = (by: number) => setQuery({ typed, field, offset: offset + by });
  return (
    <>
      <div className="lexicon-filters">
        <input
          type="search"
          maxLength={500}
          aria-label={t('Search the starter vocabulary')}
          placeholder={t('Search the starter vocabulary')}
          value={typed}
          onChange={({ target }) => setQuery({ typed: target.value, field, offset: 0 })}
        />
        <select
          aria-label={t('Field')}
          value={field ?? ''}
          onChange={({ target }) =>
            setQuery({ typed, field: FIELDS.find((each) => each === target.value), offset: 0 })
          }
        >
          <option value="">{t('All fields')}</option>
          {FIELDS.map((each) => (
            <option key={each} value={each}>
              {fieldNames()[each]}
            </option>
          ))}
        </select>
        <label className="row nowrap">
          <input
            type="checkbox"
            checked={data?.enabled ?? true}
            onChange={({ target }) => void api.starter.setEnabled({ enabled: target.checked }).then(refresh)}
          />
          {t('Use it in this workspace')}
        </label>
      </div>
      {data?.total === 0 ? (
        <EmptyState
          icon={SearchX}
          title={t('The starter vocabulary has no such word.')}
          text={t('Longer terms are composed from their parts. Try a part of the word.')}
        />
      ) : (
        <div key={`${search} ${field} ${offset}`} className="starter-list">
          <table className="table" aria-label={t('Starter vocabulary')}>
            <thead>
              <tr>
                <th>{t('Mainland')}</th>
                <th>{t('Taiwan')}</th>
                <th>{t('Japanese')}</th>
                <th className="english-column">{t('English')}</th>
                <th className="kind-column">{t('Field')}</th>
              </tr>
            </thead>
            <tbody>
              {data?.entries.map((entry) => (
                <EntryRow key={entry.id} entry={entry} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <footer className="lexicon-footer">
        <span className="muted spacer truncate">
          {t('Written by a language model. It ranks beneath your terms and memory, and is never exported.')}
        </span>
        <span className="muted nowrap">
          {t('{from, number}–{to, number} of {total, number}', {
            from: Math.min(total, offset + 1),
            to: Math.min(total, offset + PAGE),
            total,
          })}
        </span>
        <IconButton
          icon={ChevronLeft}
          label={t('Previous page')}
          disabled={offset === 0}
          onClick={() => turn(-PAGE)}
        />
        <IconButton
          icon={ChevronRight}
          label={t('Next page')}
          disabled={offset + PAGE >= total}
          onClick={() => turn(PAGE)}
        />
      </footer>
    </>
  );
}
