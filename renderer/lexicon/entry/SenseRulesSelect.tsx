import { useQuery } from '@tanstack/react-query';
import type { SenseRules } from '../../../shared/senses.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { queries, refresh } from '../../services/queries.ts';
import { Select } from '../../ui/Field.tsx';

export function SenseRulesSelect() {
  const { data: rules = 'checked' } = useQuery(queries.lexicon.senseRules.queryOptions());
  const label = t('How senses are linked in this workspace');
  return (
    <Select
      aria-label={label}
      title={label}
      value={rules}
      options={{ checked: t('Link only plausible senses'), paper: t('Link senses as Bai et al. print it') }}
      onChange={(chosen: SenseRules) => void api.lexicon.setSenseRules({ rules: chosen }).then(refresh)}
    />
  );
}
