import { Command, Option } from 'commander';
import { formatMessage } from '../../../../shared/message.ts';
import { SCAN_LANGS, type ScanLang } from '../../../../shared/pictures.ts';
import { importDocument } from '../../../workbench/tasks/document-files/import-document.ts';
import { getDocument } from '../../../workbench/data/documents/documents.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const importDocumentCommand = new Command('document')
  .description(
    'add documents to translate: text, Word, RTF, ODT, XLIFF, PDF, page images, HTML or patent XML',
  )
  .argument('<files...>')
  .option('--domain <domain>', "an IPC code or a label (default: the patent's first IPC code)")
  .option('--as-scan', "read the pictures of a PDF's pages, whatever text it holds")
  .addOption(new Option('--scan-lang <language>', "a scan's language (default: detect)").choices(SCAN_LANGS))
  .action(
    inWorkspace<{ domain?: string; asScan?: boolean; scanLang?: ScanLang }>(
      async ({ db, job, args, options: { sourceLang: lang, encoding, domain, asScan, scanLang } }) => {
        for (const path of args) {
          const { documentId, notes } = await importDocument(db, job, inputFile(path), {
            lang,
            encoding,
            domain,
            asScan,
            scanLang,
          });
          const document = getDocument(db, documentId);
          printJson({
            file: path,
            id: documentId,
            format: document.format,
            lang: document.lang,
            domain: document.domain,
            added: document.segmentCount,
            merged: 0,
            skipped: 0,
            notes: notes.map((note) => formatMessage(note)),
          });
        }
      },
    ),
  );
