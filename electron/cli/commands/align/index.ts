import { Command } from 'commander';
import { alignSentencesCommand } from './sentences.ts';
import { alignWordsCommand } from './words.ts';

export const alignCommand = new Command('align')
  .description('align sentences or words')
  .addCommand(alignSentencesCommand)
  .addCommand(alignWordsCommand);
