import { Command } from 'commander';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { exportSenses } from '../../workbench/tasks/senses/export-senses.ts';
import { linkedSenses } from '../../workbench/tasks/senses/sense-choices.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson, writeOutput } from '../base/io.ts';

export const sensesCommand = new Command('senses')
  .description("print the WordNet senses of a source term's translations")
  .argument('<source>')
  .action(
    inWorkspace(({ db, args: [source], options }) => {
      const senses = linkedSenses(db, options.sourceLang ?? guessLanguage(db, source), source);
      if (senses.length === 0) console.error(`No translation of ${source} is linked to a WordNet sense.`);
      senses.forEach(printJson);
    }),
  );

export const exportSensesCommand = new Command('senses')
  .description('write the links to WordNet as an Open Multilingual Wordnet tab file')
  .option('--accepted-only', 'leave out the links that nobody has accepted')
  .option('--to <file>', 'the file to write (default: standard output)')
  .action(
    inWorkspace<{ acceptedOnly?: boolean; to?: string }>(
      ({ db, job, options: { sourceLang, acceptedOnly, to } }) =>
        writeOutput(to, exportSenses(db, job, { lang: sourceLang, acceptedOnly }).content),
    ),
  );
