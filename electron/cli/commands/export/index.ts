import { Command } from 'commander';
import { exportReportCommand } from '../revise.ts';
import { exportSensesCommand } from '../senses.ts';
import { exportDocumentCommand, listDocumentsCommand } from './document.ts';
import { exportLexiconCommand, exportMemoryCommand, exportPageCommand } from './records.ts';

export const exportCommand = new Command('export')
  .description('write the memory, the lexicon or a document')
  .addCommand(exportMemoryCommand)
  .addCommand(exportLexiconCommand)
  .addCommand(exportPageCommand)
  .addCommand(exportDocumentCommand)
  .addCommand(exportReportCommand)
  .addCommand(listDocumentsCommand)
  .addCommand(exportSensesCommand);
