import { Command } from 'commander';
import { acceptCommand, rejectCommand } from './decide.ts';

export const termsCommand = new Command('terms')
  .description('mine, list and decide on term pairs')
  .addCommand(acceptCommand)
  .addCommand(rejectCommand);
