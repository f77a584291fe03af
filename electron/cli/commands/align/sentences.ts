import { Command, Option } from 'commander';
import { ALIGNMENT_METHODS } from '../../../../shared/alignment.ts';
import { alignRecords, type RecordOptions } from '../../../workbench/tasks/alignment/align-records.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const methodOption = () =>
  new Option('--method <name>', 'how sentences are paired').choices(ALIGNMENT_METHODS).default('combined');

export const alignSentencesCommand = new Command('sentences')
  .description('align the segments of each {id, source, target} line; stores nothing')
  .argument('<file>')
  .addOption(methodOption())
  .addOption(
    new Option('--grain <unit>', 'what strings are cut into')
      .choices(['sentence', 'clause'])
      .default('sentence'),
  )
  .action(
    inWorkspace<RecordOptions>(async ({ db, args: [path], options }) => {
      for await (const row of alignRecords(db, inputFile(path), options)) printJson(row);
    }),
  );
