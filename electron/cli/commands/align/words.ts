import { Command } from 'commander';

export const alignWordsCommand = new Command('words');
