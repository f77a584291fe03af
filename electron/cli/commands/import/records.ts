import { Command, Option } from 'commander';
import {
  COLUMN_ROLES,
  type ImportKind,
  type ImportOptions,
  importOptionsSchema,
  type ImportReport,
  LIST_LAYOUTS,
  NOTATIONS,
} from '../../../../shared/imports.ts';
import { formatMessage, msg, UserError } from '../../../../shared/message.ts';
import { importFile } from '../../../workbench/tasks/imports/import-file.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export function printReport({
  file,
  added,
  merged,
  skippedCount,
  skipped,
  toReview,
  languages,
  notes,
}: ImportReport): void {
  const reasons = skipped.map(({ line, reason }) => ({ line, reason: formatMessage(reason) }));
  printJson({
    file,
    added,
    merged,
    skipped: skippedCount,
    reasons,
    toReview,
    languages,
    notes: notes.map((note) => formatMessage(note)),
  });
  if (added === 0)
    console.error(
      `duiyi: ${file}: nothing new, all is in the workspace already. Languages found: ${languages.join(', ')}.`,
    );
}

function checked(options: object): ImportOptions {
  const { data, error } = importOptionsSchema.safeParse(options);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new UserError(
    msg('The option --{name} is wrong ({detail})', { name: String(path[0]), detail: message }),
  );
}

/**
 * V8's optimiser would compile the learners again and again, on the cores that they need: the `map` and `filter` that it
 * inlines give another kind of array than its own do. A V8 without this flag only prints a warning.
 */
const spareTheOptimiser = () =>
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-turbo-inline-array-builtins');

const importRecordsCommand = (kind: ImportKind, description: string) =>
  new Command(kind)
    .description(description)
    .argument('<files...>')
    .option('--domain <domain>', 'an IPC code or a label for all that is imported')
    .option(
      '--columns <roles>',
      `what a table's columns hold, in order (default: guessed): ${COLUMN_ROLES.join(', ')}`,
      (roles) => roles.split(','),
    )
    .addOption(
      new Option(
        '--lists <how>',
        'whether repeated columns are lists side by side, or one list with synonyms',
      ).choices(LIST_LAYOUTS),
    )
    .action(
      inWorkspace(async ({ db, job, args, options: { sourceLang: lang, ...options } }) => {
        if (kind === 'corpus') spareTheOptimiser();
        for (const path of args)
          printReport(await importFile(db, job, kind, inputFile(path), checked({ ...options, lang })));
      }),
    );

const MEMORY_OPTION = [
  '--memory <name>',
  'the memory to add to, made if it is new (default: "My memory")',
] as const;

export const importCorpusCommand = importRecordsCommand(
  'corpus',
  'align past translations into the memory, and mine them',
).option(...MEMORY_OPTION);
export const importMemoryCommand = importRecordsCommand(
  'memory',
  'add aligned segments to the memory',
).option(...MEMORY_OPTION);
export const importLexiconCommand = importRecordsCommand(
  'lexicon',
  'add glossaries and dictionaries to the lexicon',
)
  .option('--dictionary <name>', 'the dictionary to add to (default: one named after the file)')
  .addOption(
    new Option('--notation <how>', 'how to read brackets and separators in cells (default: auto)').choices(
      NOTATIONS,
    ),
  );
