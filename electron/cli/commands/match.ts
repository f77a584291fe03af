import { Command } from 'commander';
import { guessLanguage } from '../../workbench/lexicon/term-language.ts';
import { findMatches } from '../../workbench/memory/matches.ts';
import { inWorkspace } from '../command.ts';
import { printJson, standardInputLines } from '../io.ts';

export const matchCommand = new Command('match')
  .description('find memory matches for each source segment on standard input')
  .action(
    inWorkspace(async ({ db, options }) => {
      for await (const { text: source } of standardInputLines(options.encoding)) {
        const matches = findMatches(db, { lang: options.sourceLang ?? guessLanguage(db, source), source });
        printJson({
          source,
          matches: matches.map(({ kind, score, source, target }) => ({ kind, score, source, target })),
        });
      }
    }),
  );
