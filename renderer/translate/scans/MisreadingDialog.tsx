import { useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { Span } from '../../../shared/text.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { changeDocumentUndoably } from '../state/document.ts';
import { useDocument } from '../state/store.ts';
import { LinePictures } from './LinePictures.tsx';

interface MisreadingDialogProps {
  segment: Segment;
  /** What is selected at first. */
  place: Span;
  onClose: () => void;
}

export function MisreadingDialog({ segment, place, onClose }: MisreadingDialogProps) {
  const { displayLang } = useDocument();
  const [source, setSource] = useState(segment.source);
  const [caret, setCaret] = useState(place.start);
  const isEdited = source !== segment.source;
  const run = () =>
    changeDocumentUndoably(() =>
      api.revision.correctSource({ segmentId: segment.id, from: segment.source, source, isMisread: true }),
    );
  return (
    <Dialog
      title={t('Correct a misreading')}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Save'), run, disabled: !isEdited || !source.trim() }}
    >
      <Field label={t('Source')}>
        <textarea
          className="prose"
          rows={4}
          lang={displayLang}
          value={source}
          onChange={({ target }) => setSource(target.value)}
          onFocus={({ target }) => isEdited || target.setSelectionRange(place.start, place.end)}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
        />
      </Field>
      <LinePictures segment={segment} offset={caret} />
    </Dialog>
  );
}
