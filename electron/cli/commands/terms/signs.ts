import { Command, Option } from 'commander';
import { ALIGNMENT_METHODS, type AlignmentMethod } from '../../../../shared/alignment.ts';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { readPatents } from '../../../formats/jsonl/patents.ts';
import { nameSigns } from '../../../workbench/learning/mining/sign-names.ts';
import { nameSignsAsPrinted } from '../../../workbench/tasks/printed-terms/printed-terms.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';

export const signsCommand = new Command('signs')
  .description('name the reference signs of each patent in both languages, storing nothing')
  .argument('<file>', 'JSON lines of {id, source, target}')
  .addOption(
    new Option('--method <method>', 'paper is the rule of Takahashi et al. as printed')
      .choices(['combined', 'paper'])
      .default('combined'),
  )
  .addOption(
    new Option('--sentences <method>', "how sentences are paired for the paper's rule (default: numerals)")
      .choices(ALIGNMENT_METHODS)
      .implies({ method: 'paper' }),
  )
  .action(
    inWorkspace<{ method: 'combined' | 'paper'; sentences?: AlignmentMethod }>(
      async ({ db, args: [file], options }) => {
        for await (const { record } of readPatents(inputFile(file), options.encoding)) {
          const { id, source, target } = record;
          const lang = options.sourceLang ?? detectLanguage(source);
          const names =
            options.method === 'paper'
              ? nameSignsAsPrinted(db, lang, record, options.sentences)
              : nameSigns(db, lang, source, target);
          for (const name of names) printJson({ id, ...name });
        }
      },
    ),
  );
