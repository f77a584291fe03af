import { Command } from 'commander';
import * as z from 'zod';
import { remember } from '../../engine/remember.ts';
import { parseJsonLine } from '../../formats/jsonl/json-lines.ts';
import { complete } from '../../workbench/assist/completion/complete.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson, STANDARD_INPUT, standardInputLines } from '../base/io.ts';

const requestSchema = z.object({
  source: z.string(),
  typed: z.string(),
  following: z.string().optional(),
  draft: z
    .string()
    .nullish()
    .transform((draft) => draft ?? undefined),
});

export const completeCommand = new Command('complete')
  .description('complete the English of each {source, typed, draft?, following?} on standard input')
  .action(
    inWorkspace(async ({ db, options }) => {
      const languageOf = remember((source) => options.sourceLang ?? guessLanguage(db, source), 1);
      for await (const { text, line } of standardInputLines(options.encoding)) {
        if (!text.trim()) continue;
        const request = parseJsonLine(STANDARD_INPUT, line, text, requestSchema);
        printJson({ completion: complete(db, { ...request, lang: languageOf(request.source) }) });
      }
    }),
  );
