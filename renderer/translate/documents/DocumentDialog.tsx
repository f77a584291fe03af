import { useState } from 'react';
import type { DocumentSummary } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { refresh } from '../../services/queries.ts';
import { DocumentDictionaries } from '../../lexicon/DocumentDictionaries.tsx';
import { ClientField } from '../../clients/ClientField.tsx';
import { DomainPicker } from '../../domains/DomainPicker.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { changeDocument } from '../state/document.ts';

export function DocumentDialog({ document, onClose }: { document: DocumentSummary; onClose: () => void }) {
  const [name, setName] = useState(document.name);
  const [domain, setDomain] = useState(document.domain);
  const [clientId, setClientId] = useState(document.clientId);
  const [due, setDue] = useState(document.due ?? '');
  async function save() {
    await api.clients.assign({ documentId: document.id, clientId, due: due || null });
    await changeDocument(() => api.documents.update({ documentId: document.id, name, domain }));
    void refresh();
  }
  return (
    <Dialog
      title={t('Document')}
      onClose={onClose}
      submit={{ label: t('Save'), disabled: !name.trim(), run: save }}
    >
      <Field label={t('Name')}>
        <input
          lang={document.displayLang}
          maxLength={200}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <div className="client-columns">
        <ClientField value={clientId} onChange={setClientId} />
        <Field label={t('Due')}>
          <input type="date" max="9999-12-31" value={due} onChange={({ target }) => setDue(target.value)} />
        </Field>
      </div>
      <Field
        label={t('Domain')}
        hint={t(
          'An IPC code such as F21V, or a label of your own. It decides between translations of a term.',
        )}
      >
        <DomainPicker value={domain} onChange={setDomain} />
      </Field>
      <DocumentDictionaries documentId={document.id} />
    </Dialog>
  );
}
