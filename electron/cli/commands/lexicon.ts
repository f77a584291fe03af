import { Command, Option } from 'commander';
import { SPLIT_METHODS, type SplitMethod } from '../../../shared/compounds.ts';
import { SENSE_RULES, type SenseRules } from '../../../shared/senses.ts';
import { textAt } from '../../../shared/text.ts';
import { constituentsOf } from '../../workbench/tasks/compounds/entry-constituents.ts';
import { compoundsWith, wordTranslations } from '../../workbench/data/compounds/word-translations.ts';
import { analyseLexicon } from '../../workbench/tasks/lexicon-analysis/analyse.ts';
import { dictionaryNamed, markGeneral } from '../../workbench/data/lexicon/dictionaries.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { setSenseRules } from '../../workbench/data/senses/sense-rules.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson } from '../base/io.ts';

const analyseCommand = new Command('analyse')
  .description('split every compound, put new parts to review, and link senses')
  .addOption(
    new Option('--method <method>', "words is the paper's method (default: characters)").choices(
      SPLIT_METHODS,
    ),
  )
  .addOption(
    new Option(
      '--senses <rules>',
      "how this workspace links senses from now on; paper is the paper's methods",
    ).choices(SENSE_RULES),
  )
  .action(
    inWorkspace<{ method?: SplitMethod; senses?: SenseRules }>(({ db, job, options }) => {
      if (options.senses) setSenseRules(db, options.senses);
      printJson(analyseLexicon(db, job, options.method));
    }),
  );

const partsCommand = new Command('parts')
  .description('print the linked parts of a compound')
  .argument('<source>')
  .argument('<target>')
  .action(
    inWorkspace(({ db, args: [source, target], options }) => {
      const found = constituentsOf(db, {
        lang: options.sourceLang ?? guessLanguage(db, source),
        source,
        target,
      });
      const parts = found?.parts.map((part) => ({
        source: textAt(found.source, part.source),
        target: textAt(found.target, part.target),
      }));
      printJson({ source, target, parts: parts ?? [{ source, target }] });
    }),
  );

const wordCommand = new Command('word')
  .description("print a word's translations as a part of compounds, as last analysed")
  .argument('<word>', 'in English or in the source language')
  .action(
    inWorkspace(({ db, args: [word] }) => {
      for (const { lang, source, target, count, probability } of wordTranslations(db, word)) {
        const compounds = compoundsWith(db, { lang, source, target }).map(
          ({ part, ...compound }) => compound,
        );
        printJson({ source, target, count, probability, compounds });
      }
    }),
  );

const generalCommand = new Command('general')
  .description('rank a dictionary as a general one, beneath the memory and the starter vocabulary')
  .argument('<name>')
  .option('--off', 'rank it as a glossary again')
  .action(
    inWorkspace<{ off?: boolean }>(({ db, args: [name], options }) => {
      markGeneral(db, dictionaryNamed(db, name), !options.off);
      printJson({ name, general: !options.off });
    }),
  );

export const lexiconCommand = new Command('lexicon')
  .description('split compounds and link senses, and show the parts')
  .addCommand(analyseCommand)
  .addCommand(generalCommand)
  .addCommand(partsCommand)
  .addCommand(wordCommand);
