import { Command, InvalidArgumentError, Option } from 'commander';
import * as z from 'zod';
import { checkSettingsSchema } from '../../../shared/checks.ts';
import { type ClientChanges, MAX_PENALTY } from '../../../shared/clients.ts';
import { msg, UserError } from '../../../shared/message.ts';
import { clientNamed, findClient, listClients, removeClient } from '../../workbench/data/clients/clients.ts';
import { listDictionaries } from '../../workbench/data/lexicon/dictionaries.ts';
import {
  findOrAddMemory,
  listMemories,
  memoryName,
  memoryNamed,
  nameMemory,
} from '../../workbench/data/memory/memories.ts';
import type { Db } from '../../workbench/store/db.ts';
import { write } from '../../workbench/store/write.ts';
import { assignDocument, saveClient } from '../../workbench/tasks/clients/edit-clients.ts';
import { removeMemory } from '../../workbench/tasks/clients/remove-memory.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson } from '../base/io.ts';

interface ClientOptions {
  memory?: string;
  read?: string[];
  dictionaries?: string[];
  profile?: NonNullable<ClientChanges['checks']>['profile'];
}

function describeClient(db: Db, name: string) {
  const { id, memoryId, reads, checks } = clientNamed(db, name);
  const { dictionaries } = listDictionaries(db, undefined, id);
  return {
    name,
    memory: memoryName(db, memoryId),
    reads: reads.map(({ memoryId, penalty }) => ({ memory: memoryName(db, memoryId), penalty })),
    dictionaries: dictionaries.filter(({ enabled }) => enabled).map(({ name }) => name),
    checks,
  };
}

function parseRead(db: Db, text: string) {
  const [, name, penalty = '0'] = /^(.*?)(?:=(\d+))?$/s.exec(text)!;
  if (Number(penalty) > MAX_PENALTY)
    throw new UserError(msg('A penalty is at most {limit} points.', { limit: MAX_PENALTY }));
  return { memoryId: memoryNamed(db, name), penalty: Number(penalty) };
}

/** Those that are named, in that order, and the others switched off. */
function onlyDictionaries(db: Db, names: readonly string[]) {
  const { dictionaries } = listDictionaries(db);
  const chosen = names.map((name) => {
    const found = dictionaries.find((dictionary) => dictionary.name === name);
    if (!found) throw new UserError(msg('There is no dictionary named {name}.', { name }));
    return found;
  });
  return [...new Set([...chosen, ...dictionaries])].map(({ id, name }) => ({
    id,
    enabled: names.includes(name),
  }));
}

function parseName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('A name cannot be empty.');
  return text.trim();
}

function parseDue(text: string): string {
  if (text !== 'none' && !z.iso.date().safeParse(text).success)
    throw new InvalidArgumentError('Give a date as YYYY-MM-DD, or "none".');
  return text;
}

export const clientsCommand = new Command('clients').description('list, set up and assign clients');

clientsCommand
  .command('list')
  .description('list the clients')
  .action(
    inWorkspace(({ db }) => listClients(db).forEach(({ name }) => printJson(describeClient(db, name)))),
  );

clientsCommand
  .command('set')
  .description('add a client, or change what is given of one')
  .argument('<name>', '', parseName)
  .option('--memory <name>', 'the memory to write to (default: one named after the client)', parseName)
  .option('--read <memories...>', 'the other memories to read, each as NAME or NAME=PENALTY')
  .option('--dictionaries <names...>', 'the dictionaries to read, best first')
  .addOption(
    new Option('--profile <office>', 'the rules for abstracts').choices(
      checkSettingsSchema.shape.profile.options,
    ),
  )
  .action(
    inWorkspace<ClientOptions>(({ db, args, options: { memory, read, dictionaries, profile } }) => {
      const name = args[0].trim();
      write(db, () =>
        saveClient(db, {
          clientId: findClient(db, name)?.id,
          name,
          memoryId: memory === undefined ? undefined : findOrAddMemory(db, memory),
          reads: read?.map((text) => parseRead(db, text)),
          dictionaries: dictionaries && onlyDictionaries(db, dictionaries),
          checks: profile && { profile },
        }),
      );
      printJson(describeClient(db, name));
    }),
  );

clientsCommand
  .command('assign')
  .description("set a document's client or due date")
  .argument('<id>')
  .option('--client <name>', 'the client')
  .option('--no-client', 'take its client away')
  .option('--due <date>', 'YYYY-MM-DD, or "none"', parseDue)
  .action(
    inWorkspace<{ client?: string | false; due?: string }>(({ db, args: [id], options: { client, due } }) => {
      if (!/^\d+$/.test(id)) throw new UserError(msg('There is no document {id}.', { id }));
      const clientId =
        client === undefined ? undefined : client === false ? null : clientNamed(db, client).id;
      assignDocument(db, { documentId: Number(id), clientId, due: due === 'none' ? null : due });
      printJson({ assigned: Number(id) });
    }),
  );

clientsCommand
  .command('remove')
  .description('delete a client, keeping its documents and its memory')
  .argument('<name>')
  .action(
    inWorkspace(({ db, args: [name] }) => {
      removeClient(db, clientNamed(db, name).id);
      printJson({ removed: name });
    }),
  );

export const memoriesCommand = new Command('memories').description('list, rename and remove named memories');

memoriesCommand
  .command('list')
  .description('list the memories with their sizes')
  .action(inWorkspace(({ db }) => listMemories(db).forEach(({ name, units }) => printJson({ name, units }))));

memoriesCommand
  .command('rename')
  .description('give a memory another name')
  .argument('<name>')
  .argument('<new-name>', '', parseName)
  .action(
    inWorkspace(({ db, args: [name, newName] }) => {
      nameMemory(db, newName.trim(), memoryNamed(db, name));
      printJson({ name: newName.trim() });
    }),
  );

memoriesCommand
  .command('remove')
  .description('remove a memory and what was learned from it, after a backup')
  .argument('<name>')
  .action(
    inWorkspace(({ db, job, args: [name] }) => {
      removeMemory(db, job, memoryNamed(db, name));
      printJson({ removed: name });
    }),
  );
