import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { Field } from '../ui/Field.tsx';
import { ClientDialog } from './ClientDialog.tsx';

export const useClients = () => useQuery(queries.clients.list.queryOptions()).data ?? [];

const NEW = 'new';

export function ClientField({ value, onChange }: { value: number | null; onChange: (clientId: number | null) => void }) {
  const clients = useClients();
  const [adding, setAdding] = useState(false);
  return (
    <>
      <Field label={t('Client')}>
        <select
          value={value ?? ''}
          onChange={({ target }) => (target.value === NEW ? setAdding(true) : onChange(Number(target.value) || null))}
        >
          <option value="">{t('No client')}</option>
          {clients.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
          <option value={NEW}>{t('New client')}…</option>
        </select>
      </Field>
      {adding && <ClientDialog onSaved={onChange} onClose={() => setAdding(false)} />}
    </>
  );
}
