import { useEffect, useState } from 'react';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { useDebounced } from '../../ui/useDebounced.ts';
import { fetchHelpFor } from '../state/assistance.ts';
import { activate, useTranslate } from '../state/store.ts';

const BETWEEN_DIGITS_MS = 100;

export function GoToDialog({ onClose }: { onClose: () => void }) {
  const count = useTranslate(({ segments }) => segments.length);
  const [number, setNumber] = useState('');
  const likely = useDebounced(number, BETWEEN_DIGITS_MS);
  useEffect(() => fetchHelpFor(Number(likely) - 1), [likely]);
  return (
    <Dialog
      title={t('Go to a segment')}
      onClose={onClose}
      submit={{ label: t('Go'), run: () => activate(Number(number) - 1) }}
    >
      <Field label={t('Segment number, from 1 to {count}', { count })}>
        <input
          type="number"
          required
          min={1}
          max={count}
          value={number}
          onChange={({ target }) => setNumber(target.value)}
        />
      </Field>
    </Dialog>
  );
}
