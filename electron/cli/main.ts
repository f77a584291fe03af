import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { formatMessage } from '../../shared/message.ts';
import { explainFailure } from '../workbench/store/failures.ts';
import { createProgram } from './base/program.ts';
import { onlyOpens, openByDefault } from './commands/open.ts';

function fail(error: unknown): void {
  console.error(`duiyi: ${formatMessage(explainFailure(error))}`);
  if (process.env.DUIYI_DEBUG) console.error(error);
  process.exitCode = 1;
}

/** Loading all the commands would hold up the workbench's start, and `align sentences`, which scripts run on file after file. */
async function commandsFor(args: string[]) {
  if (onlyOpens(args)) return [];
  const [name, subcommand] = createProgram().parseOptions(args).operands;
  if (name === 'align' && subcommand === 'sentences')
    return [
      new Command(name).addCommand((await import('./commands/align/sentences.ts')).alignSentencesCommand),
    ];
  return (await import('./all-commands.ts')).COMMANDS;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

const program = openByDefault(createProgram().description(manifest.description).version(manifest.version));
for (const command of await commandsFor(process.argv.slice(2))) program.addCommand(command);

await program.parseAsync().catch(fail);
