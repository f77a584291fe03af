import { Command } from 'commander';
import { importCorpus } from '../../../workbench/imports/import-corpus.ts';
import { inWorkspace } from '../../command.ts';
import { inputFile, printJson } from '../../io.ts';

export const importCorpusCommand = new Command('corpus')
  .description('align past translations into the memory, and mine them')
  .argument('<files...>')
  .action(
    inWorkspace(async ({ db, job, args, options: { sourceLang: lang, encoding } }) => {
      for (const path of args) printJson(await importCorpus(db, job, inputFile(path), { lang, encoding }));
    }),
  );
