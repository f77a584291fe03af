import { useState } from 'react';
import { PICTURE_EXTENSIONS, SCAN_LANG_NAMES, SCAN_LANGS, type ScanLang } from '../../../shared/pictures.ts';
import { type Answering, ask } from '../../exchange/questions.ts';
import { ScanDataDialog } from '../../language-data/ScanDataDialog.tsx';
import { pickFiles } from '../../services/files.ts';
import { say, t } from '../../services/i18n.ts';
import { Field, Select } from '../../ui/Field.tsx';
import { openDocumentFiles } from './open-files.ts';

function ReadScanDialog({ onAnswer, onClose }: Answering<{ scanLang?: ScanLang }>) {
  const [scanLang, setScanLang] = useState<ScanLang>();
  const names = Object.fromEntries(SCAN_LANGS.map((lang) => [lang, say(SCAN_LANG_NAMES[lang])]));
  return (
    <ScanDataDialog
      submit={{ label: t('Choose files…'), run: () => onAnswer({ scanLang }) }}
      onClose={onClose}
    >
      <p>
        {t(
          'Scanned PDFs and page images open like any file, at some seconds a page. A PDF that you choose here is read from its pictures even if it holds text.',
        )}
      </p>
      <Field label={t('Language')}>
        <Select<string>
          value={scanLang ?? 'detect'}
          options={{ detect: t('Detect'), ...names }}
          onChange={(value) => setScanLang(SCAN_LANGS.find((lang) => lang === value))}
        />
      </Field>
    </ScanDataDialog>
  );
}

/** The way to the language data, to naming a scan's language, and to reading a PDF's pictures although it holds text. */
export async function readAScan(): Promise<void> {
  const chosen = await ask<{ scanLang?: ScanLang }>((answering) => <ReadScanDialog {...answering} />);
  if (!chosen) return;
  const files = await pickFiles({ accept: ['.pdf', '.zip', ...PICTURE_EXTENSIONS].join(), multiple: true });
  await openDocumentFiles(files, { asScan: true, ...chosen });
}
