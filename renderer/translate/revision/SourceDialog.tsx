import { useState } from 'react';
import { filedSource } from '../../../shared/documents.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Differences } from '../../ui/Differences.tsx';
import { Field } from '../../ui/Field.tsx';
import { changeDocumentUndoably } from '../state/document.ts';
import { getActiveSegment, useDocument } from '../state/store.ts';

export function SourceDialog({ onClose }: { onClose: () => void }) {
  const { displayLang } = useDocument();
  const [segment] = useState(() => getActiveSegment()!);
  const filed = filedSource(segment).trim();
  const [source, setSource] = useState(segment.source.trim());
  const [note, setNote] = useState('');
  const run = () =>
    changeDocumentUndoably(() =>
      api.revision.correctSource({ segmentId: segment.id, from: segment.source, source, note }),
    );
  return (
    <Dialog
      title={t('Correct the source')}
      onClose={onClose}
      submit={{ label: t('Save'), run, disabled: source === segment.source.trim() && !note.trim() }}
      footer={
        source !== filed && <Button onClick={() => setSource(filed)}>{t('Back to the original')}</Button>
      }
    >
      <Field
        label={t('Source')}
        hint={t('The original is kept, and the correction goes into the notes for the client.')}
      >
        <textarea
          className="prose"
          rows={4}
          lang={displayLang}
          value={source}
          onChange={(event) => setSource(event.target.value)}
        />
      </Field>
      {source !== filed && (
        <p className="prose">
          <Differences from={filed} to={source} lang={displayLang} />
        </p>
      )}
      <Field label={t('Note for the client')}>
        <input value={note} maxLength={10_000} onChange={(event) => setNote(event.target.value)} />
      </Field>
    </Dialog>
  );
}
