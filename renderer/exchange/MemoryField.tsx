import { useQuery } from '@tanstack/react-query';
import { t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { Field } from '../ui/Field.tsx';

export const useMemories = () => useQuery(queries.memories.list.queryOptions()).data ?? [];

/** Chooses a memory by name. Nothing shows while there is only one. */
export function MemoryField({ value, onChange }: { value?: string; onChange: (name: string) => void }) {
  const memories = useMemories();
  if (memories.length < 2) return null;
  return (
    <Field label={t('Memory')}>
      <select value={value ?? memories[0].name} onChange={({ target }) => onChange(target.value)}>
        {memories.map(({ id, name }) => (
          <option key={id}>{name}</option>
        ))}
      </select>
    </Field>
  );
}
