import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { DataOrigin } from '../../shared/api/language-data.ts';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { queries, refresh } from '../services/queries.ts';
import { IconButton } from '../ui/Button.tsx';
import { DataChoices } from './DataChoices.tsx';

async function add(origin: DataOrigin): Promise<void> {
  const { added, merged } = await api.languageData.addJapaneseDictionary(origin);
  notify(t('The dictionary has been added, with {entries, number} entries.', { entries: added + merged }));
}

async function decline(): Promise<void> {
  await api.languageData.declineJapaneseDictionary();
  notify(t('You can add it later, in Lexicon, under Dictionaries.'));
  await refresh();
}

/** Shown until the workspace has a general Japanese dictionary, or, above a document, until it is declined. */
export function JapaneseDictionary({ canDecline = false }) {
  const { data: state } = useQuery(queries.languageData.japaneseDictionary.queryOptions());
  if (!state || state.isPresent || (canDecline && state.isDeclined)) return null;
  return (
    <DataChoices
      offer={state.offer}
      reason={t('A general Japanese dictionary covers rarer words.')}
      get={add}
    >
      {canDecline && <IconButton icon={X} label={t('Do not offer it again')} onClick={decline} />}
    </DataChoices>
  );
}
