import { Command } from 'commander';
import { importDocument } from '../../../workbench/document-files/document-files.ts';
import { inWorkspace } from '../../command.ts';
import { inputFile, printJson } from '../../io.ts';

export const importDocumentCommand = new Command('document')
  .description('add documents to translate')
  .argument('<files...>')
  .action(
    inWorkspace(async ({ db, args, options: { sourceLang: lang, encoding } }) => {
      for (const path of args)
        printJson({ file: path, id: await importDocument(db, inputFile(path), { lang, encoding }) });
    }),
  );
