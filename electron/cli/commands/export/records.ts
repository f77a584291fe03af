import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat, type ExportKind } from '../../../../shared/imports.ts';
import { inputError, msg } from '../../../../shared/message.ts';
import { extensionOf } from '../../../formats/base/files.ts';
import { memoryNamed } from '../../../workbench/data/memory/memories.ts';
import { exportRecords } from '../../../workbench/tasks/exports/exports.ts';
import { publishDictionary } from '../../../workbench/tasks/exports/publish.ts';
import type { Db } from '../../../workbench/store/db.ts';
import { inWorkspace } from '../../base/command.ts';
import { writeOutput } from '../../base/io.ts';
import { type EntryFilters, selectionOf, withEntryFilters } from './entry-filters.ts';

const formatOf = (path = '') => EXPORT_FORMATS.find((format) => format === extensionOf(path)) ?? 'jsonl';

function refuseWorkspace(db: Db, to?: string): void {
  if (to && resolve(to) === db.name) throw inputError(to, undefined, msg('this is the workspace itself'));
}

const exportRecordsCommand = (kind: ExportKind, description: string) =>
  new Command(kind)
    .description(description)
    .addOption(
      new Option('--format <format>', "(default: the file's extension, else jsonl)").choices(EXPORT_FORMATS),
    )
    .option('--to <file>', 'the file to write (default: standard output)')
    .action(
      inWorkspace<EntryFilters & { format?: ExportFormat; to?: string; memory?: string }>(
        ({ db, job, options }) => {
          const { format, to, memory } = options;
          refuseWorkspace(db, to);
          const only =
            memory === undefined ? selectionOf(db, options) : { memoryId: memoryNamed(db, memory) };
          return writeOutput(to, exportRecords(db, job, kind, format ?? formatOf(to), only).content);
        },
      ),
    );

export const exportMemoryCommand = exportRecordsCommand('memory', 'write every unit of the memory').option(
  '--memory <name>',
  'only this memory',
);
export const exportLexiconCommand = withEntryFilters(
  exportRecordsCommand('lexicon', 'write the entries and the approved pairs'),
);

export const exportPageCommand = withEntryFilters(new Command('html'))
  .description('publish the lexicon, or a part of it, as one searchable HTML file')
  .option('--title <title>', "(default: the dictionary's name)")
  .option('--no-examples', 'leave out the sentences of the memory')
  .option('--to <file>', 'the file to write (default: standard output)')
  .action(
    inWorkspace<EntryFilters & { title?: string; examples: boolean; to?: string }>(({ db, job, options }) => {
      const { title, examples, to } = options;
      refuseWorkspace(db, to);
      return writeOutput(
        to,
        publishDictionary(db, job, { ...selectionOf(db, options), title, examples }).content,
      );
    }),
  );
