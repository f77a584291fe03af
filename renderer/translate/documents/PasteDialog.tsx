import { useState } from 'react';
import type { SourceLang } from '../../../shared/text.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { SourceLangSelect } from '../../ui/SourceLangSelect.tsx';
import { showNotes } from '../state/file-notes.ts';
import { openDocument } from '../state/document.ts';

export function PasteDialog({ initial, onClose }: { initial: string; onClose: () => void }) {
  const [text, setText] = useState(initial);
  const [name, setName] = useState('');
  const [lang, setLang] = useState<SourceLang>();
  async function start() {
    const { documentId, notes } = await api.documents.paste({ text, lang, name: name.trim() || undefined });
    await openDocument(documentId);
    showNotes(name.trim() || t('Paste a patent'), notes);
  }
  return (
    <Dialog
      title={t('Paste a patent')}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Start translating'), disabled: !text.trim(), run: start }}
    >
      <Field label={t('Chinese or Japanese text')}>
        <textarea className="prose" rows={9} value={text} onChange={({ target }) => setText(target.value)} />
      </Field>
      <div className="paste-details">
        <Field label={t('Name')}>
          <input
            maxLength={200}
            placeholder={t('Its first words')}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </Field>
        <Field label={t('Source language')}>
          <SourceLangSelect value={lang} onChange={setLang} />
        </Field>
      </div>
    </Dialog>
  );
}
