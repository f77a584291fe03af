import { Command, Option } from 'commander';
import { SENSE_RULES, type SenseRules } from '../../../shared/senses.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { exportSenses } from '../../workbench/tasks/senses/export-senses.ts';
import { linkedSenses } from '../../workbench/tasks/senses/sense-choices.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson, writeOutput } from '../base/io.ts';

export const sensesCommand = new Command('senses')
  .description("print the WordNet senses of a source term's translations")
  .argument('<source>')
  .addOption(
    new Option('--method <rules>', "paper is the paper's methods (default: the workspace's choice)").choices(
      SENSE_RULES,
    ),
  )
  .action(
    inWorkspace<{ method?: SenseRules }>(({ db, args: [source], options }) => {
      const senses = linkedSenses(
        db,
        options.sourceLang ?? guessLanguage(db, source),
        source,
        options.method,
      );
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
