import { useRef } from 'react';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (search: string) => void;
  /** On Enter or ↓. */
  onLeave: (box: HTMLInputElement) => void;
}

export function SearchBox({ label, value, onChange, onLeave }: SearchBoxProps) {
  const box = useRef<HTMLInputElement>(null);
  useCommands([{ title: label, keys: 'Ctrl+F', run: () => box.current?.select() }]);
  return (
    <input
      ref={box}
      type="search"
      maxLength={500}
      aria-label={label}
      placeholder={t('Search in any language or script')}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={({ key, currentTarget }) => ['ArrowDown', 'Enter'].includes(key) && onLeave(currentTarget)}
    />
  );
}
