import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { formatMessage } from '../../../shared/message.ts';
import { type Right, SHARE_KINDS, type ShareKind, type TeamAddress } from '../../../shared/team.ts';
import { listConflicts } from '../../workbench/data/team/conflicts.ts';
import { teamStatus } from '../../workbench/data/team/membership.ts';
import { learnInBulk } from '../../workbench/learning/learn-in-bulk.ts';
import type { Db } from '../../workbench/store/db.ts';
import { setUpTeam } from '../../workbench/tasks/team/postgres/setup.ts';
import { joinTeam, leaveTeam, listShareChoices, setShared } from '../../workbench/tasks/team/sharing.ts';
import { syncOf } from '../../workbench/tasks/team/sync.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson } from '../base/io.ts';

interface AddressOptions {
  passwordStdin?: boolean;
  certificate?: string;
}

const addressOf = async (address: string, { passwordStdin, certificate }: AddressOptions): Promise<TeamAddress> => ({
  address,
  password: passwordStdin ? (await text(process.stdin)).replace(/\r?\n$/, '') : undefined,
  certificate: certificate && readFileSync(certificate, 'utf8'),
});

function printStatus(db: Db): void {
  const status = teamStatus(db);
  printJson(status ? { ...status, failure: status.failure && formatMessage(status.failure) } : { address: null });
}

function parseId(text: string): string {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give an id that "team conflicts" prints.');
  return text;
}

export const teamCommand = new Command('team').description('share memories, dictionaries and decisions through PostgreSQL');

const withAddress = (name: string, description: string) =>
  teamCommand
    .command(name)
    .description(description)
    .argument('<address>', 'postgres://login@server:port/database')
    .option('--password-stdin', 'read the password from standard input (default: PGPASSWORD)')
    .option('--certificate <file>', "the authority that signed the server's certificate, if it is the firm's own");

withAddress('setup', 'as the owner of a database: set it up for a team, or bring it to this release')
  .option('--read <logins...>', 'logins that may read')
  .option('--contribute <logins...>', 'logins that may also add and change, and propose decisions')
  .option('--approve <logins...>', 'logins that may also decide')
  .action(async (address: string, options: AddressOptions & Partial<Record<Right, string[]>>) =>
    printJson(await setUpTeam(await addressOf(address, options), options)),
  );

withAddress('join', 'join a team, sharing nothing yet').action(
  inWorkspace<AddressOptions>(async ({ db, args: [address], options }) => {
    await joinTeam(db, await addressOf(address, options));
    printStatus(db);
  }),
);

for (const [name, isShared] of [['share', true], ['unshare', false]] as const) {
  teamCommand
    .command(name)
    .description(`${isShared ? 'start' : 'stop'} sharing a memory, a dictionary or the decisions`)
    .addArgument(new Argument('<kind>').choices(SHARE_KINDS))
    .argument('[name]')
    .action(
      inWorkspace(({ db, args: [kind, name = ''] }) => {
        setShared(db, { kind: kind as ShareKind, name, isShared });
        printStatus(db);
      }),
    );
}

teamCommand
  .command('sync')
  .description('send and receive until nothing is left, and learn from the new units')
  .option('--no-learn', 'leave the learning to the window')
  .action(
    inWorkspace<{ learn: boolean }>(async ({ db, job, options }) => {
      await syncOf(db).finish(job).finally(() => syncOf(db).close());
      if (options.learn) await learnInBulk(db, job);
      printStatus(db);
    }),
  );

teamCommand
  .command('settle')
  .description('settle a conflict or a proposal')
  .argument('<id>', '', parseId)
  .addArgument(new Argument('<which>', 'keep what stands, or take what is offered').choices(['keep', 'take']))
  .action(
    inWorkspace(async ({ db, args: [id, which] }) => {
      await syncOf(db).settle(Number(id), which === 'take').finally(() => syncOf(db).close());
      printStatus(db);
    }),
  );

const READING_COMMANDS: [name: string, description: string, print: (db: Db) => void][] = [
  ['status', 'say when it last synced, what waits, and why it cannot', printStatus],
  ['shares', 'list what is shared, and what could be', (db) => listShareChoices(db).forEach((row) => printJson(row))],
  ['conflicts', 'list the conflicts and proposals, as of the last sync', (db) => listConflicts(db).forEach((row) => printJson(row))],
];
for (const [name, description, print] of READING_COMMANDS)
  teamCommand.command(name).description(description).action(inWorkspace(({ db }) => print(db)));

teamCommand
  .command('leave')
  .description('leave the team; this workspace and the team both keep what they have')
  .action(
    inWorkspace(({ db }) => {
      leaveTeam(db);
      printStatus(db);
    }),
  );
