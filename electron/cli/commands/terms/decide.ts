import { Command, InvalidArgumentError } from 'commander';
import { LONGEST_REASON, reasonSchema } from '../../../../shared/review.ts';
import { guessLanguage } from '../../../workbench/data/lexicon/term-language.ts';
import { type Decision, decidePair } from '../../../workbench/tasks/review/decisions.ts';
import { inWorkspace } from '../../base/command.ts';
import { printJson } from '../../base/io.ts';

function shortReason(text: string): string {
  const reason = reasonSchema.safeParse(text).data;
  if (reason === undefined)
    throw new InvalidArgumentError(`It must have at most ${LONGEST_REASON} characters.`);
  return reason;
}

const decideCommand = (name: string, status: Decision['status'], description: string) =>
  new Command(name)
    .description(description)
    .argument('<source>')
    .argument('<target>')
    .option('--family', 'also the undecided pairs that differ only by an ordinal')
    .option('--reason <text>', 'why', shortReason)
    .action(
      inWorkspace<{ family?: boolean; reason?: string }>(({ db, args: [source, target], options }) => {
        const lang = options.sourceLang ?? guessLanguage(db, source);
        decidePair(db, { lang, source, target, status, reason: options.reason, withFamily: options.family });
        printJson({ source, target, status });
      }),
    );

export const acceptCommand = decideCommand('accept', 'approved', 'approve a pair, so that it ranks first');
export const rejectCommand = decideCommand(
  'reject',
  'rejected',
  'reject a pair, so that it is never offered or linked',
);
