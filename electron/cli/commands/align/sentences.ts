import { Command } from 'commander';

export const alignSentencesCommand = new Command('sentences');
