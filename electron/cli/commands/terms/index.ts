import { Command } from 'commander';
import { acceptCommand, rejectCommand } from './decide.ts';
import { listCommand } from './list.ts';
import { repeatsCommand } from './repeats.ts';
import { exportSheetCommand, importSheetCommand } from './sheet.ts';
import { signsCommand } from './signs.ts';

export const termsCommand = new Command('terms')
  .description('mine, list and decide on term pairs')
  .addCommand(signsCommand)
  .addCommand(repeatsCommand)
  .addCommand(listCommand)
  .addCommand(acceptCommand)
  .addCommand(rejectCommand)
  .addCommand(exportSheetCommand)
  .addCommand(importSheetCommand);
