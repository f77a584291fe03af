import { Command } from 'commander';
import { importThesaurus } from '../../../workbench/data/senses/thesaurus.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const importThesaurusCommand = new Command('thesaurus')
  .description('link words by the synonyms of a Cilin file, in place of any earlier one')
  .argument('<file>')
  .action(
    inWorkspace(async ({ db, args: [path], options }) =>
      printJson(await importThesaurus(db, inputFile(path), options.encoding)),
    ),
  );
