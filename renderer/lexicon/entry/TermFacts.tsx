import type { ListedTerm, TermRecord } from '../../../shared/lexicon.ts';
import { t } from '../../services/i18n.ts';
import { Select } from '../../ui/Field.tsx';
import { regionLabels, statusLabels } from '../../ui/lexicon-labels.ts';
import { InPlaceInput } from '../common/InPlaceInput.tsx';

export const describeFacts = ({ region, status, reference }: ListedTerm) =>
  [regionLabels()[region] ?? region, status && statusLabels()[status], reference].filter(Boolean).join(' · ');

interface TermFactsProps {
  term: ListedTerm;
  change: (fields: Partial<TermRecord>) => Promise<void>;
}

export function TermFacts({ term: { lang, region, status, reference }, change }: TermFactsProps) {
  return (
    <div className="entry-term-facts row">
      {(lang === 'zh' || region) && (
        <Select
          aria-label={t('Region')}
          value={region}
          options={{ [region]: region, '': t('Any region'), ...regionLabels() }}
          onChange={(chosen) => void change({ region: chosen })}
        />
      )}
      <Select
        aria-label={t('Status')}
        value={status}
        options={{ '': t('No status'), ...statusLabels() }}
        onChange={(chosen) => void change({ status: chosen })}
      />
      <InPlaceInput
        optional
        aria-label={t('Source of the term')}
        placeholder={t('Source of the term')}
        value={reference}
        save={(edited) => change({ reference: edited })}
      />
    </div>
  );
}
