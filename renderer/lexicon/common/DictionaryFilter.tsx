import { t } from '../../services/i18n.ts';
import { useDictionaryChoices } from './DictionaryRanking.tsx';

export function DictionaryFilter({ value, onChange }: { value?: number; onChange: (id?: number) => void }) {
  return (
    <select
      aria-label={t('Dictionary')}
      value={value ?? ''}
      onChange={({ target }) => onChange(Number(target.value) || undefined)}
    >
      <option value="">{t('All dictionaries')}</option>
      {useDictionaryChoices()}
    </select>
  );
}
