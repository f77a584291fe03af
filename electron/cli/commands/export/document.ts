import { Command, Option } from 'commander';
import { DOCUMENT_EXPORTS, type DocumentExport } from '../../../../shared/document-files.ts';
import { formatMessage, msg, UserError } from '../../../../shared/message.ts';
import { extensionOf } from '../../../formats/base/files.ts';
import {
  countUntranslated,
  exportDocument,
  usualExport,
} from '../../../workbench/tasks/document-files/export-document.ts';
import { getDocument, listDocuments } from '../../../workbench/data/documents/documents.ts';
import { inWorkspace } from '../../base/command.ts';
import { printJson, writeOutput } from '../../base/io.ts';

function formatOf(path = ''): DocumentExport | undefined {
  const extension = extensionOf(path).replace(/^(?:xlf|mqxlz|sdlrpx|\w+xliff)$/, 'xliff');
  return DOCUMENT_EXPORTS.find((format) => format === extension);
}

export const exportDocumentCommand = new Command('document')
  .description("write a document's English")
  .argument('<id>', 'as "import document" and "export documents" print it')
  .addOption(
    new Option(
      '--format <format>',
      "(default: the file's extension, else the document's own format, else txt)",
    ).choices(DOCUMENT_EXPORTS),
  )
  .option('--to <file>', 'the file to write (default: standard output)')
  .action(
    inWorkspace<{ format?: DocumentExport; to?: string }>(
      async ({ db, args: [id], options: { format, to } }) => {
        if (!/^\d+$/.test(id)) throw new UserError(msg('There is no document {id}.', { id }));
        const document = getDocument(db, Number(id));
        const { content, notes } = exportDocument(
          db,
          document.id,
          format ?? formatOf(to) ?? usualExport(document),
        );
        await writeOutput(to, [content]);
        const count = countUntranslated(db, document.id);
        if (count > 0)
          notes.push(
            msg('{count, plural, one {# segment has} other {# segments have}} no English yet.', { count }),
          );
        for (const note of notes) console.error(`duiyi: ${formatMessage(note)}`);
      },
    ),
  );

export const listDocumentsCommand = new Command('documents')
  .description('list the documents with their ids')
  .action(
    inWorkspace(({ db }) => {
      for (const {
        id,
        name,
        format,
        lang,
        domain,
        segmentCount,
        confirmedCount,
        updatedAt,
        client,
        due,
      } of listDocuments(db))
        printJson({
          id,
          name,
          format,
          lang,
          domain,
          segments: segmentCount,
          confirmed: confirmedCount,
          updatedAt,
          client,
          due,
        });
    }),
  );
