import { Command, Option } from 'commander';
import { PAPER_SCORES, type PaperScores, rankPairs } from '../../../../shared/printed-terms.ts';
import { readPatents } from '../../../formats/jsonl/patents.ts';
import { precisionPass } from '../../../workbench/tasks/printed-terms/printed-terms.ts';
import { inWorkspace } from '../../base/command.ts';
import { inputFile, printJson } from '../../base/io.ts';
import { wholeNumber } from './queue-options.ts';

export const repeatsCommand = new Command('repeats')
  .description('run the precision pass of Tseng et al. as printed, storing nothing')
  .argument('<file>', 'JSON lines of {id, source, target, sourceTitle, targetTitle}')
  .addOption(new Option('--by <score>', 'the score to sort by').choices(PAPER_SCORES).default('em'))
  .option('--top <n>', 'only the first n', wholeNumber)
  .option('--counts', 'print the counts of the pass in place of its pairs')
  .action(
    inWorkspace<{ by: keyof PaperScores; top?: number; counts?: boolean }>(
      async ({ db, job, args: [file], options }) => {
        const patents = readPatents(inputFile(file), options.encoding);
        const { pairs, counts } = await precisionPass(db, job, patents, options.sourceLang);
        if (options.counts) printJson(counts);
        else for (const pair of rankPairs(pairs, options.by).slice(0, options.top)) printJson(pair);
      },
    ),
  );
