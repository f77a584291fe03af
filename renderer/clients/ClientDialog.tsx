import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type Client, READS_AT_FIRST } from '../../shared/clients.ts';
import type { DictionarySummary } from '../../shared/lexicon.ts';
import { useMemories } from '../exchange/MemoryField.tsx';
import { RankedDictionaries } from '../lexicon/common/DictionaryRanking.tsx';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';
import { MemoriesToRead } from './MemoriesToRead.tsx';
import { officeProfiles } from './office-profiles.ts';
import './clients.css';

interface ClientDialogProps {
  /** Undefined for a new one. */
  client?: Client;
  onSaved?: (clientId: number) => void;
  onClose: () => void;
}

export function ClientDialog({ client, onSaved, onClose }: ClientDialogProps) {
  const clientId = client?.id;
  const memories = useMemories();
  const stored = useQuery(queries.lexicon.dictionaries.queryOptions({ input: { clientId } })).data;
  const usualChecks = useQuery(queries.checks.settings.queryOptions()).data;
  const [name, setName] = useState(client?.name ?? '');
  const [memoryId, setMemoryId] = useState(client?.memoryId);
  const [reads, setReads] = useState(client?.reads ?? READS_AT_FIRST);
  const [profile, setProfile] = useState(client?.checks.profile);
  const [dictionaries, setDictionaries] = useState<DictionarySummary[]>();

  async function save() {
    const saved = await api.clients.save({ clientId, name, memoryId, reads, dictionaries, checks: profile && { profile } });
    await refresh();
    onSaved?.(saved.clientId);
  }

  return (
    <Dialog
      title={client ? t('Client') : t('New client')}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Save'), disabled: !name.trim(), run: save }}
    >
      <div className="client-columns three">
        <Field label={t('Name')}>
          <input maxLength={200} value={name} onChange={({ target }) => setName(target.value)} />
        </Field>
        <Field label={t('Memory to write to')}>
          <select value={memoryId ?? ''} onChange={({ target }) => setMemoryId(Number(target.value) || undefined)}>
            {!client && <option value="">{t('One named after the client')}</option>}
            {memories.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field label={t('Rules for abstracts')}>
          <Select value={profile ?? usualChecks?.profile ?? 'pct'} options={officeProfiles()} onChange={setProfile} />
        </Field>
      </div>
      <div className="client-columns">
        <MemoriesToRead memories={memories.filter(({ id }) => id !== memoryId)} reads={reads} onChange={setReads} />
        <div className="field">
          <b>{t('Dictionaries, best first')}</b>
          <RankedDictionaries dictionaries={dictionaries ?? stored?.dictionaries ?? []} save={setDictionaries} />
        </div>
      </div>
    </Dialog>
  );
}
