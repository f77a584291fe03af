import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Command } from 'commander';
import { type AlignmentMethod, rowTexts } from '../../../../shared/alignment.ts';
import { formatMessage, msg, UserError } from '../../../../shared/message.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { alignDocuments } from '../../../workbench/tasks/alignment/align-documents.ts';
import { openAlignment } from '../../../workbench/tasks/alignment/alignments.ts';
import { commitAlignments } from '../../../workbench/tasks/alignment/commit.ts';
import { inWorkspace } from '../../base/command.ts';
import { printJson } from '../../base/io.ts';
import { methodOption } from './sentences.ts';

/** The file, or all but the hidden files of the folder, named from the folder down. */
async function filesAt(path: string): Promise<InputFile[]> {
  if (!(await stat(path)).isDirectory()) return [{ name: basename(path), path }];
  const entries = await readdir(path, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((file) => ({ name: relative(dirname(resolve(path)), file).replaceAll(sep, '/'), path: file }))
    .filter(({ name }) => !name.includes('/.'));
}

export const alignDocumentsCommand = new Command('documents')
  .description('align a patent with its translation, or folders of them paired by file name')
  .argument('<paths...>', 'files or folders, in any order')
  .addOption(methodOption())
  .option('--commit', 'also commit the pairs to the memory')
  .option('--skip-doubtful', 'with --commit, leave the doubtful pairs out')
  .option('--memory <name>', 'with --commit, the memory to add to, made if it is new')
  .action(
    inWorkspace<{ method: AlignmentMethod; commit?: boolean; skipDoubtful?: boolean; memory?: string }>(
      async ({ db, job, args, options }) => {
        const { sourceLang: lang, encoding, method } = options;
        const files = (await Promise.all(args.map(filesAt))).flat().map((file) => ({ ...file, encoding }));
        const { alignments, skipped } = await alignDocuments(db, job, files, { lang, method });
        for (const reason of skipped) console.error(formatMessage(reason));
        if (alignments.length === 0) throw new UserError(msg('No two files could be paired.'));
        if (options.commit)
          await commitAlignments(
            db,
            job,
            alignments.map(({ id }) => id),
            { withDoubtful: !options.skipDoubtful, memory: options.memory },
          );
        for (const { id, sourceFile, targetFile, pairs, doubtful } of alignments) {
          const opened = openAlignment(db, id);
          for (const note of opened.notes) console.error(formatMessage(note));
          const rows = opened.rows.map((row) => ({
            ...rowTexts(row),
            confidence: row.confidence,
          }));
          printJson({ id, sourceFile, targetFile, pairs, doubtful, rows });
        }
      },
    ),
  );
