import { Command } from 'commander';
import { exportDocument } from '../../../workbench/document-files/document-files.ts';
import { inWorkspace } from '../../command.ts';
import { writeOutput } from '../../io.ts';

export const exportDocumentCommand = new Command('document')
  .description("write a document's English")
  .argument('<id>')
  .option('--to <file>', 'the file to write (default: standard output)')
  .action(
    inWorkspace<{ to?: string }>(({ db, args: [id], options }) =>
      writeOutput(options.to, [exportDocument(db, Number(id)).content]),
    ),
  );
