import { Command } from 'commander';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { readPatents } from '../../../formats/jsonl/patents.ts';
import { nameSigns } from '../../../workbench/learning/mining/sign-names.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const signsCommand = new Command('signs')
  .description('name the reference signs of each patent in both languages, storing nothing')
  .argument('<file>', 'JSON lines of {id, source, target}')
  .action(
    inWorkspace(async ({ db, args: [file], options }) => {
      for await (const { record } of readPatents(inputFile(file), options.encoding)) {
        const { id, source, target } = record;
        for (const name of nameSigns(db, options.sourceLang ?? detectLanguage(source), source, target))
          printJson({ id, ...name });
      }
    }),
  );
