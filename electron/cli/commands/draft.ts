import { Command } from 'commander';
import { z } from 'zod';
import { readJsonLines } from '../../formats/jsonl/json-lines.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { draftText } from '../../workbench/tasks/drafts/draft-text.ts';
import { inWorkspace } from '../base/command.ts';
import { inputFile, printJson } from '../base/io.ts';

const textSchema = z.object({ id: z.union([z.string(), z.number()]), source: z.string() });

export const draftCommand = new Command('draft')
  .description('draft the English of each {id, source} in a file of JSON lines')
  .argument('<file>')
  .action(
    inWorkspace(async ({ db, args: [file], options }) => {
      for await (const { record } of readJsonLines(inputFile(file), textSchema, options.encoding)) {
        const segments = draftText(db, options.sourceLang ?? guessLanguage(db, record.source), record.source);
        printJson({ id: record.id, draft: segments.map(({ draft }) => draft).join(' '), segments });
      }
    }),
  );
