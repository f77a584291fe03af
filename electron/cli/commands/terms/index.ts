import { Command } from 'commander';
import { acceptCommand, rejectCommand } from './decide.ts';
import { signsCommand } from './signs.ts';

export const termsCommand = new Command('terms')
  .description('mine, list and decide on term pairs')
  .addCommand(signsCommand)
  .addCommand(acceptCommand)
  .addCommand(rejectCommand);
