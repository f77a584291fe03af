import { alignCommand } from './commands/align/index.ts';
import { backupCommand } from './commands/backup.ts';
import { catchUpCommand } from './commands/catch-up.ts';
import { checkCommand } from './commands/check.ts';
import { clientsCommand, memoriesCommand } from './commands/clients.ts';
import { completeCommand } from './commands/complete.ts';
import { documentsCommand } from './commands/documents.ts';
import { draftCommand } from './commands/draft.ts';
import { exportCommand } from './commands/export/index.ts';
import { importCommand } from './commands/import/index.ts';
import { lexiconCommand } from './commands/lexicon.ts';
import { matchCommand } from './commands/match.ts';
import { reviseCommand } from './commands/revise.ts';
import { revisionCommand } from './commands/revision.ts';
import { sensesCommand } from './commands/senses.ts';
import { starterCommand } from './commands/starter.ts';
import { suggestCommand } from './commands/suggest.ts';
import { teamCommand } from './commands/team.ts';
import { termsCommand } from './commands/terms/index.ts';

/** In the order of the help. */
export const COMMANDS = [
  importCommand,
  exportCommand,
  alignCommand,
  termsCommand,
  suggestCommand,
  completeCommand,
  matchCommand,
  draftCommand,
  checkCommand,
  reviseCommand,
  revisionCommand,
  lexiconCommand,
  starterCommand,
  sensesCommand,
  documentsCommand,
  clientsCommand,
  memoriesCommand,
  teamCommand,
  backupCommand,
  catchUpCommand,
];
