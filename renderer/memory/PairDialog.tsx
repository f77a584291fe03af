import { useState } from 'react';
import { t } from '../services/i18n.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';

interface Pair {
  source: string;
  target: string;
}

interface PairDialogProps {
  title: string;
  hint?: string;
  pair?: Pair & { displayLang: string };
  rows: number;
  save: (pair: Pair) => Promise<void>;
  onClose: () => void;
}

/** Edits a source and its English: a unit or a template. */
export function PairDialog({ title, hint, pair, rows, save, onClose }: PairDialogProps) {
  const [source, setSource] = useState(pair?.source ?? '');
  const [target, setTarget] = useState(pair?.target ?? '');
  const submit = {
    label: t('Save'),
    disabled: !source.trim() || !target.trim(),
    run: () => save({ source, target }),
  };
  return (
    <Dialog title={title} size="wide" onClose={onClose} submit={submit}>
      <Field label={t('Source')}>
        <textarea
          className="prose"
          lang={pair?.displayLang}
          rows={rows}
          value={source}
          onChange={(event) => setSource(event.target.value)}
        />
      </Field>
      <Field label={t('English')} hint={hint}>
        <textarea
          className="prose"
          lang="en"
          rows={rows}
          value={target}
          onChange={(event) => setTarget(event.target.value)}
        />
      </Field>
    </Dialog>
  );
}
