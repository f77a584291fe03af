import { CaseSensitive, Regex, WholeWord } from 'lucide-react';
import type { Ref } from 'react';
import { t } from '../../services/i18n.ts';
import { IconButton } from '../../ui/Button.tsx';
import { patternOf, type Search } from '../../ui/find-text.ts';
import { useFinder } from './patterns.ts';

interface SearchFieldProps {
  ref: Ref<HTMLInputElement>;
  label: string;
  search: Search;
  onChange: (search: Search) => void;
}

export function SearchField({ ref, label, search, onChange }: SearchFieldProps) {
  const options = [
    ['matchCase', CaseSensitive, t('Match case')],
    ['wholeWords', WholeWord, t('Whole words')],
    ['isPattern', Regex, t('Regular expression')],
  ] as const;
  const isTooSlow = useFinder().isTooSlow(search);
  const isBroken = isTooSlow || !patternOf(search);
  return (
    <span className="search-field">
      <input
        ref={ref}
        aria-label={label}
        aria-invalid={isBroken}
        placeholder={label}
        value={search.query}
        onChange={({ target }) => onChange({ ...search, query: target.value })}
      />
      {options.map(([name, icon, title]) => (
        <IconButton
          key={name}
          icon={icon}
          label={title}
          aria-pressed={search[name] ?? false}
          onClick={() => onChange({ ...search, [name]: !search[name] })}
        />
      ))}
      {isBroken && (
        <span role="alert" className="badge danger">
          {isTooSlow ? t('This pattern takes too long') : t('Not a valid pattern')}
        </span>
      )}
    </span>
  );
}
