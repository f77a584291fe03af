import { Command } from 'commander';

export const sensesCommand = new Command('senses');
