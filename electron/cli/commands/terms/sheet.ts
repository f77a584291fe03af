import { Command } from 'commander';
import { exportSheet, importSheet } from '../../../workbench/tasks/review/expert-sheet.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson, writeOutput } from '../../base/io.ts';
import { type QueueOptions, rankedView, withQueueOptions } from './queue-options.ts';

export const exportSheetCommand = withQueueOptions(new Command('export'))
  .description('write term pairs to an xlsx sheet, for an expert to mark')
  .requiredOption('--to <file>', 'the xlsx file')
  .action(
    inWorkspace<QueueOptions & { to: string }>((run) =>
      writeOutput(run.options.to, exportSheet(run.db, run.job, rankedView(run), run.options.top)),
    ),
  );

export const importSheetCommand = new Command('import')
  .description('take the marks in an exported sheet as decisions')
  .argument('<file>')
  .action(
    inWorkspace(async ({ db, job, args: [file] }) => {
      const { accepted, rejected, unchanged } = await importSheet(db, job, inputFile(file));
      printJson({ file, accepted, rejected, unchanged });
    }),
  );
