import { PICTURE_EXTENSIONS } from '../../../shared/pictures.ts';
import { ask } from '../../exchange/questions.ts';
import { ScanDataDialog } from '../../language-data/ScanDataDialog.tsx';
import { pickFiles } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { openDocumentFiles } from './open-files.ts';

/** The way to the language data, and to having a PDF read from its pictures although it holds text. */
export async function readAScan(): Promise<void> {
  const goesOn = await ask<true>(({ onAnswer, onClose }) => (
    <ScanDataDialog submit={{ label: t('Choose files…'), run: () => onAnswer(true) }} onClose={onClose}>
      {t(
        'Scanned PDFs and page images open like any file, at some seconds a page. A PDF that you choose here is read from its pictures even if it holds text.',
      )}
    </ScanDataDialog>
  ));
  if (!goesOn) return;
  const files = await pickFiles({ accept: ['.pdf', '.zip', ...PICTURE_EXTENSIONS].join(), multiple: true });
  await openDocumentFiles(files, { asScan: true });
}
