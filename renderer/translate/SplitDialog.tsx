import { useEffect, useRef, useState } from 'react';
import type { Segment } from '../../shared/documents.ts';
import { t } from '../services/i18n.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { useDocument } from './state/store.ts';

interface SplitDialogProps {
  segment: Segment;
  split: (offset: number) => Promise<void>;
  onClose: () => void;
}

/** Splitting by keyboard: the caret starts after the first comma. */
export function SplitDialog({ segment: { source }, split, onClose }: SplitDialogProps) {
  const { displayLang } = useDocument();
  const [field, setField] = useState<HTMLTextAreaElement | null>(null);
  const offset = useRef(source.search(/[，、,；;：:]/) + 1);
  useEffect(() => field?.setSelectionRange(offset.current, offset.current), [field]);
  return (
    <Dialog
      title={t('Split the segment')}
      onClose={onClose}
      submit={{ label: t('Split'), run: () => split(field?.selectionStart ?? 0) }}
    >
      <Field
        label={t('Put the caret where the second segment should start')}
        hint={t('Quicker: click in the source first, then split.')}
      >
        <textarea
          ref={setField}
          className="prose"
          lang={displayLang}
          rows={6}
          // Not `readOnly`, which would hide the caret.
          value={source}
          onChange={() => {}}
          onBeforeInput={(event) => event.preventDefault()}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
        />
      </Field>
    </Dialog>
  );
}
