import { Command, InvalidArgumentError, Option } from 'commander';
import { settingsSchema } from '../../../shared/settings.ts';
import { TEMPLATE_METHODS, type TemplateMethod } from '../../../shared/templates.ts';
import { guessLanguage } from '../../workbench/lexicon/term-language.ts';
import { findMatches } from '../../workbench/memory/matches.ts';
import { inWorkspace } from '../command.ts';
import { printJson, standardInputLines } from '../io.ts';

function parseThreshold(text: string): number {
  const threshold = settingsSchema.shape.matchThreshold.safeParse(Number(text)).data;
  if (threshold === undefined) throw new InvalidArgumentError('Give a whole number from 50 to 100.');
  return threshold;
}

export const matchCommand = new Command('match')
  .description('find memory matches for each source segment on standard input')
  .option('--threshold <score>', "the lowest score to list (default: the workspace's)", parseThreshold)
  .addOption(
    new Option('--templates <method>', "which mined templates to use (default: the workspace's)").choices(
      TEMPLATE_METHODS,
    ),
  )
  .action(
    inWorkspace<{ threshold?: number; templates?: TemplateMethod }>(async ({ db, options }) => {
      const { threshold, templates: method } = options;
      for await (const { text: source } of standardInputLines(options.encoding)) {
        const lang = options.sourceLang ?? guessLanguage(db, source);
        const found = findMatches(db, { lang, source }, { threshold, method });
        printJson({
          source,
          matches: found
            .filter(({ kind }) => kind !== 'assembled')
            .map(({ kind, score, source, target, doubtful }) => ({
              kind,
              score,
              source,
              target,
              doubtful: doubtful || undefined,
            })),
          assembled: found.find(({ kind }) => kind === 'assembled')?.target,
        });
      }
    }),
  );
