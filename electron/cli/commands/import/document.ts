import { Command } from 'commander';
import { formatMessage } from '../../../../shared/message.ts';
import { importDocument } from '../../../workbench/tasks/document-files/import-document.ts';
import { getDocument } from '../../../workbench/data/documents/documents.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const importDocumentCommand = new Command('document')
  .description('add documents to translate: text, Word, RTF, ODT, XLIFF, PDF, page images, HTML or patent XML')
  .argument('<files...>')
  .option('--domain <domain>', "an IPC code or a label (default: the patent's first IPC code)")
  .option('--as-scan', "read the pictures of a PDF's pages, whatever text it holds")
  .action(
    inWorkspace<{ domain?: string; asScan?: boolean }>(
      async ({ db, job, args, options: { sourceLang: lang, encoding, domain, asScan } }) => {
        for (const path of args) {
          const { documentId, notes } = await importDocument(db, job, inputFile(path), {
            lang,
            encoding,
            domain,
            asScan,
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
