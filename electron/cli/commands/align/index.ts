import { Command } from 'commander';
import { alignDocumentsCommand } from './documents.ts';
import { alignSentencesCommand } from './sentences.ts';
import { alignWordsCommand } from './words.ts';

export const alignCommand = new Command('align')
  .description('align documents, sentences or words')
  .addCommand(alignDocumentsCommand)
  .addCommand(alignSentencesCommand)
  .addCommand(alignWordsCommand);
