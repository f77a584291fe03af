import { useQuery } from '@tanstack/react-query';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DictionarySummary } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { IconButton } from '../../ui/Button.tsx';
import './dictionaries.css';

export const useDictionaries = (documentId?: number) =>
  useQuery(queries.lexicon.dictionaries.queryOptions({ input: { documentId } })).data;

/** The options of a select, by id. */
export function useDictionaryChoices() {
  const dictionaries = useDictionaries()?.dictionaries ?? [];
  return dictionaries.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}

interface DictionaryRankingProps {
  documentId?: number;
  /** Further buttons for a dictionary's row. */
  actions?: (dictionary: DictionarySummary) => ReactNode;
}

/** Switches dictionaries on and off and ranks them, for one document or for all. Each change is saved at once. */
export function DictionaryRanking({ documentId, actions }: DictionaryRankingProps) {
  const dictionaries = useDictionaries(documentId)?.dictionaries ?? [];
  const save = async (ranked: DictionarySummary[]) =>
    announce(await api.lexicon.rankDictionaries({ documentId, dictionaries: ranked }));
  return <RankedDictionaries dictionaries={dictionaries} save={save} actions={actions} />;
}

interface RankedDictionariesProps extends Pick<DictionaryRankingProps, 'actions'> {
  dictionaries: DictionarySummary[];
  save: (ranked: DictionarySummary[]) => unknown;
}

export function RankedDictionaries({ dictionaries, save, actions }: RankedDictionariesProps) {
  const move = (from: number, to: number) =>
    to in dictionaries && save(dictionaries.with(from, dictionaries[to]).with(to, dictionaries[from]));
  return (
    <ol className="plain-list dictionary-ranking" aria-label={t('Dictionaries, best first')}>
      {dictionaries.map((dictionary, i) => (
        <li key={dictionary.id} className="row">
          <label className="row spacer truncate">
            <input
              type="checkbox"
              checked={dictionary.enabled}
              disabled={dictionary.own}
              onChange={({ target }) =>
                void save(dictionaries.with(i, { ...dictionary, enabled: target.checked }))
              }
            />
            <span className="truncate">{dictionary.name}</span>
          </label>
          <span className="muted nowrap">
            {t('{count, plural, one {# entry} other {# entries}}', { count: dictionary.entries })}
          </span>
          <IconButton
            icon={ArrowUp}
            label={t('Rank {name} higher', { name: dictionary.name })}
            aria-disabled={i === 0}
            onClick={() => move(i, i - 1)}
          />
          <IconButton
            icon={ArrowDown}
            label={t('Rank {name} lower', { name: dictionary.name })}
            aria-disabled={i === dictionaries.length - 1}
            onClick={() => move(i, i + 1)}
          />
          {actions?.(dictionary)}
        </li>
      ))}
    </ol>
  );
}
