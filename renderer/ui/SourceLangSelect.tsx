import type { SourceLang } from '../../shared/text.ts';
import { t } from '../services/i18n.ts';
import { Select } from './Field.tsx';

interface SourceLangSelectProps {
  id?: string;
  /** Undefined leaves it to be detected. */
  value: SourceLang | undefined;
  onChange: (lang: SourceLang | undefined) => void;
}

export function SourceLangSelect({ id, value, onChange }: SourceLangSelectProps) {
  const options = { detect: t('Detect'), zh: t('Chinese'), ja: t('Japanese') };
  return (
    <Select
      id={id}
      value={value ?? 'detect'}
      options={options}
      onChange={(lang) => onChange(lang === 'detect' ? undefined : lang)}
    />
  );
}
