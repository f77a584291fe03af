import { Command } from 'commander';
import { guessLanguage } from '../../../workbench/data/lexicon/term-language.ts';
import { type Decision, decidePair } from '../../../workbench/tasks/review/decisions.ts';
import { inWorkspace } from '../../base/command.ts';
import { printJson } from '../../base/io.ts';

const decideCommand = (name: string, status: Decision['status'], description: string) =>
  new Command(name)
    .description(description)
    .argument('<source>')
    .argument('<target>')
    .action(
      inWorkspace(({ db, args: [source, target], options }) => {
        decidePair(db, { lang: options.sourceLang ?? guessLanguage(db, source), source, target, status });
        printJson({ source, target, status });
      }),
    );

export const acceptCommand = decideCommand('accept', 'approved', 'approve a pair, so that it ranks first');
export const rejectCommand = decideCommand(
  'reject',
  'rejected',
  'reject a pair, so that it is never offered or linked',
);
