import { Command } from 'commander';
import { readQueue } from '../../../workbench/tasks/review/queue.ts';
import { inWorkspace } from '../../base/command.ts';
import { printJson } from '../../base/io.ts';
import { type QueueOptions, rankedView, withQueueOptions } from './queue-options.ts';

export const listCommand = withQueueOptions(new Command('list'))
  .description('list term pairs with their scores, best first')
  .action(
    inWorkspace<QueueOptions>((run) => {
      for (const candidate of readQueue(run.db, rankedView(run), run.options.top)) {
        const { source, target, status, scores, lang, frequency, patents, novelty, methods, domains } =
          candidate;
        const { reason, worth, uses } = candidate;
        const more = { reason: reason ?? undefined, worth, uses };
        printJson({
          source,
          target,
          status,
          scores,
          lang,
          frequency,
          patents,
          novelty,
          methods,
          domains,
          ...more,
        });
      }
    }),
  );
