import { useState } from 'react';
import { t } from '../services/i18n.ts';
import { Dialog } from './Dialog.tsx';
import { Field } from './Field.tsx';

interface NameDialogProps {
  title: string;
  initial?: string;
  hint?: string;
  save: (name: string) => unknown;
  onClose: () => void;
}

export function NameDialog({ title, initial = '', hint, save, onClose }: NameDialogProps) {
  const [name, setName] = useState(initial);
  return (
    <Dialog title={title} onClose={onClose} submit={{ label: t('Save'), disabled: !name.trim(), run: () => save(name) }}>
      <Field label={t('Name')} hint={hint}>
        <input maxLength={200} value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
    </Dialog>
  );
}
