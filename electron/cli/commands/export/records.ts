import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat, type ExportKind } from '../../../../shared/imports.ts';
import { inputError, msg } from '../../../../shared/message.ts';
import { extensionOf } from '../../../formats/base/files.ts';
import { memoryNamed } from '../../../workbench/data/memory/memories.ts';
import { exportRecords } from '../../../workbench/tasks/exports/exports.ts';
import { inWorkspace } from '../../base/command.ts';
import { writeOutput } from '../../base/io.ts';

const formatOf = (path = '') => EXPORT_FORMATS.find((format) => format === extensionOf(path)) ?? 'jsonl';

const exportRecordsCommand = (kind: ExportKind, description: string) =>
  new Command(kind)
    .description(description)
    .addOption(
      new Option('--format <format>', "(default: the file's extension, else jsonl)").choices(EXPORT_FORMATS),
    )
    .option('--to <file>', 'the file to write (default: standard output)')
    .action(
      inWorkspace<{ format?: ExportFormat; to?: string; memory?: string }>(({ db, job, options: { format, to, memory } }) => {
        if (to && resolve(to) === db.name)
          throw inputError(to, undefined, msg('this is the workspace itself'));
        const memoryId = memory === undefined ? undefined : memoryNamed(db, memory);
        return writeOutput(to, exportRecords(db, job, kind, format ?? formatOf(to), { memoryId }).content);
      }),
    );

export const exportMemoryCommand = exportRecordsCommand('memory', 'write every unit of the memory').option('--memory <name>', 'only this memory');
export const exportLexiconCommand = exportRecordsCommand(
  'lexicon',
  'write the entries and the approved pairs',
);
