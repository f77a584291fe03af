import { Command } from 'commander';
import { suggestTerm } from '../../workbench/assist/terms/suggest.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson, standardInputLines } from '../base/io.ts';

export const suggestCommand = new Command('suggest')
  .description('suggest English for each source term on standard input')
  .action(
    inWorkspace(async ({ db, options }) => {
      for await (const { text: source } of standardInputLines(options.encoding)) {
        const lang = options.sourceLang ?? guessLanguage(db, source);
        printJson({ source, targets: suggestTerm(db, { lang }, source).map(({ target }) => target) });
      }
    }),
  );
