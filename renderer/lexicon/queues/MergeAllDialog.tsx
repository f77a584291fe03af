import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ProblemQuery } from '../../../shared/api/term-bank.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { EntryCard } from './EntryCard.tsx';

export function MergeAllDialog({ query, onClose }: { query: ProblemQuery; onClose: () => void }) {
  const [across, setAcross] = useState(false);
  const input = { ...query, across };
  const { data: plan, isFetching } = useQuery(
    queries.termBank.planMergeAll.queryOptions({ input, placeholderData: keepPreviousData }),
  );
  return (
    <Dialog
      title={t('Merge the duplicates')}
      size="wide"
      onClose={onClose}
      submit={{
        label: t('Merge {count, number}', { count: plan?.merged ?? 0 }),
        disabled: isFetching || !plan?.merged,
        run: async () => announce(await api.termBank.mergeAll(input)),
      }}
    >
      <p>{t('Merging keeps the first entry, and gives it the terms, domains and notes of the others.')}</p>
      {!plan && <p className="muted">{t('Searching…')}</p>}
      {plan && plan.doubtful > 0 && (
        <p>
          {t('{count, number} may be different concepts, and are left for you to decide.', {
            count: plan.doubtful,
          })}
        </p>
      )}
      {plan && plan.later > 0 && (
        <p>{t('{count, number} more need a further step.', { count: plan.later })}</p>
      )}
      {plan && plan.across > 0 && (
        <label className="row">
          <input type="checkbox" checked={across} onChange={({ target }) => setAcross(target.checked)} />
          {t('Also merge {count, number} across dictionaries. Only the first dictionary then has the pair.', {
            count: plan.across,
          })}
        </label>
      )}
      {plan && plan.examples.length > 0 && <h3>{t('After merging')}</h3>}
      {plan?.examples.map((entry, i) => (
        <EntryCard key={i} entry={entry} />
      ))}
    </Dialog>
  );
}
