import { Command } from 'commander';
import { importCorpusCommand } from './corpus.ts';
import { importDocumentCommand } from './document.ts';

export const importCommand = new Command('import')
  .description('bring files into the workspace')
  .addCommand(importCorpusCommand)
  .addCommand(importDocumentCommand);
