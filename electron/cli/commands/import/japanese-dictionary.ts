import { Command } from 'commander';
import { addJapaneseDictionary } from '../../../workbench/tasks/language-data/japanese-dictionary.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile } from '../../base/io.ts';
import { printReport } from './records.ts';

export const importJapaneseDictionaryCommand = new Command('japanese-dictionary')
  .description('add EDICT or JMdict: the file given, gzipped or not, or else the one that the system has')
  .argument('[file]')
  .option('--download', 'with no file, download EDICT from its publisher')
  .action(
    inWorkspace<{ download?: boolean }>(async ({ db, job, args: [path], options }) => {
      const choice = path ? inputFile(path) : options.download ? 'publisher' : 'system';
      printReport(await addJapaneseDictionary(db, job, choice));
    }),
  );
