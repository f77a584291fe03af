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

/** Loading all the commands would hold up the workbench's start, and `align`, which scripts run on file after file. */
async function commandsFor(args: string[]) {
  if (onlyOpens(args)) return [];
  if (createProgram().parseOptions(args).operands[0] === 'align')
    return [(await import('./commands/align/index.ts')).alignCommand];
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
