import { alignCommand } from './align/index.ts';
import { backupCommand } from './backup.ts';
import { catchUpCommand } from './catch-up.ts';
import { checkCommand } from './check.ts';
import { clientsCommand, memoriesCommand } from './clients.ts';
import { completeCommand } from './complete.ts';
import { documentsCommand } from './documents.ts';
import { draftCommand } from './draft.ts';
import { exportCommand } from './export/index.ts';
import { importCommand } from './import/index.ts';
import { lexiconCommand } from './lexicon.ts';
import { matchCommand } from './match.ts';
import { reviseCommand } from './revise.ts';
import { revisionCommand } from './revision.ts';
import { sensesCommand } from './senses.ts';
import { starterCommand } from './starter.ts';
import { suggestCommand } from './suggest.ts';
import { teamCommand } from './team.ts';
import { termsCommand } from './terms/index.ts';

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
