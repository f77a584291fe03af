import { Command } from 'commander';
import * as z from 'zod';
import { readJsonLines } from '../../formats/jsonl/json-lines.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { draftText } from '../../workbench/tasks/drafts/draft-text.ts';
import {
  draftTextWithModel,
  type ModelDraftedSegment,
} from '../../workbench/tasks/drafts/draft-text-with-model.ts';
import { inWorkspace } from '../base/command.ts';
import { inputFile, printJson } from '../base/io.ts';
import { connectionOf, MODEL_OPTIONS, type ModelOptions } from './model-options.ts';

const textSchema = z.object({ id: z.union([z.string(), z.number()]), source: z.string() });

export const draftCommand = MODEL_OPTIONS.reduce(
  (command, option) => command.addOption(option),
  new Command('draft'),
)
  .description('draft the English of each {id, source} in a file of JSON lines')
  .argument('<file>')
  .action(
    inWorkspace<ModelOptions>(async ({ db, args: [file], options }) => {
      const connection = connectionOf(options);
      for (const host of connection?.allowedHosts ?? []) console.error(`Text goes to ${host}`);
      for await (const {
        record: { id, source },
      } of readJsonLines(inputFile(file), textSchema, options.encoding)) {
        const lang = options.sourceLang ?? guessLanguage(db, source);
        const segments: ModelDraftedSegment[] = connection
          ? await draftTextWithModel(db, connection, lang, source)
          : draftText(db, lang, source);
        for (const [i, { modelFailure }] of segments.entries())
          if (modelFailure) console.error(`${id}, segment ${i + 1}: ${modelFailure}`);
        printJson({ id, draft: segments.map(({ draft }) => draft).join(' '), segments });
      }
    }),
  );
