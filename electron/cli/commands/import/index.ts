import { Command } from 'commander';
import { importDocumentCommand } from './document.ts';
import { importJapaneseDictionaryCommand } from './japanese-dictionary.ts';
import { importDrawingsCommand, importScanDataCommand } from './pictures.ts';
import { importCorpusCommand, importLexiconCommand, importMemoryCommand } from './records.ts';
import { importThesaurusCommand } from './thesaurus.ts';

export const importCommand = new Command('import')
  .description('bring files into the workspace')
  .addCommand(importCorpusCommand)
  .addCommand(importMemoryCommand)
  .addCommand(importLexiconCommand)
  .addCommand(importJapaneseDictionaryCommand)
  .addCommand(importDocumentCommand)
  .addCommand(importDrawingsCommand)
  .addCommand(importScanDataCommand)
  .addCommand(importThesaurusCommand);
