import { type Command, InvalidArgumentError, Option } from 'commander';
import { MINING_METHODS, NOVELTIES } from '../../../../shared/mining.ts';
import {
  type QueueFilter,
  type QueueOrder,
  queueOrderSchema,
  type QueueView,
} from '../../../../shared/review.ts';
import { PAIR_STATUSES } from '../../../../shared/terms.ts';
import { rankingState, rerank } from '../../../workbench/learning/mining/rerank.ts';
import type { Run } from '../../base/command.ts';

export interface QueueOptions extends Omit<QueueFilter, 'lang' | 'leastFrequency'> {
  by: QueueOrder;
  top?: number;
  minFrequency?: number;
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export const withQueueOptions = (command: Command) =>
  command
    .addOption(
      new Option('--by <score>', 'the score to sort by')
        .choices(queueOrderSchema.options)
        .default('combined'),
    )
    .option('--top <n>', 'only the first n', wholeNumber)
    .addOption(new Option('--status <status>', 'only pairs in this state').choices(PAIR_STATUSES))
    .addOption(new Option('--method <method>', 'only pairs found this way').choices(MINING_METHODS))
    .addOption(
      new Option('--novelty <novelty>', 'only pairs that are known, composed or new').choices(NOVELTIES),
    )
    .option('--domain <domain>', 'only pairs of this IPC code, or of those that start with it')
    .option('--min-frequency <n>', 'only pairs of at least n sentences', wholeNumber)
    .option('--text <text>', 'only pairs with this in either term');

/** The view that the options ask for, ranked by all decisions so far. */
export function rankedView({ db, job, options }: Run<QueueOptions>): QueueView {
  if (rankingState(db).canRerank) rerank(db, job);
  const { by, sourceLang, status, method, novelty, domain, minFrequency, text } = options;
  return {
    by,
    filter: { lang: sourceLang, status, method, novelty, domain, leastFrequency: minFrequency, text },
  };
}
