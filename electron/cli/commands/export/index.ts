import { Command } from 'commander';
import { exportDocumentCommand } from './document.ts';

export const exportCommand = new Command('export')
  .description('write the memory, the lexicon or a document')
  .addCommand(exportDocumentCommand);
