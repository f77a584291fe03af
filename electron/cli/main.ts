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

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

const program = openByDefault(createProgram().description(manifest.description).version(manifest.version));
// Loading the commands would hold up the workbench's start.
if (!onlyOpens(process.argv.slice(2)))
  for (const command of (await import('./all-commands.ts')).COMMANDS) program.addCommand(command);

await program.parseAsync().catch(fail);
