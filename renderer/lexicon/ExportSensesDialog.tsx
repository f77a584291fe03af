import { useState } from 'react';
import type { SourceLang } from '../../shared/text.ts';
import { api } from '../services/api.ts';
import { download } from '../services/files.ts';
import { t } from '../services/i18n.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { SourceLangSelect } from '../ui/SourceLangSelect.tsx';

export function ExportSensesDialog({ onClose }: { onClose: () => void }) {
  const [lang, setLang] = useState<SourceLang>();
  const [acceptedOnly, setAcceptedOnly] = useState(false);
  // Not awaited: the job may be long, and its progress shows in the status bar.
  const start = () => void api.lexicon.exportSenses({ lang, acceptedOnly }).then(download);
  return (
    <Dialog title={t('Export the senses')} onClose={onClose} submit={{ label: t('Export'), run: start }}>
      <p>
        {t(
          'A tab file for the Open Multilingual Wordnet, with the synsets of WordNet 3.1. It holds one language.',
        )}
      </p>
      <Field label={t('Language')}>
        <SourceLangSelect value={lang} onChange={setLang} />
      </Field>
      <label className="row">
        <input
          type="checkbox"
          checked={acceptedOnly}
          onChange={({ target }) => setAcceptedOnly(target.checked)}
        />
        {t('Accepted senses only')}
      </label>
    </Dialog>
  );
}
