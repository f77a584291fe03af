import { Command, Option } from 'commander';
import { type Field, FIELDS } from '../../../shared/vocabulary.ts';
import { switchStarter } from '../../workbench/data/vocabulary/starter-switch.ts';
import { listStarter } from '../../workbench/tasks/starter/starter-entries.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson } from '../base/io.ts';

const listCommand = new Command('list')
  .description('print its concepts, with the English that has been rejected (see "terms reject")')
  .argument('[search]', 'part of a word, in any of its languages')
  .addOption(new Option('--field <field>', 'only those of one field').choices(FIELDS))
  .action(
    inWorkspace<{ field?: Field }>(({ db, args, options: { field } }) => {
      const { entries } = listStarter(db, { search: args.at(0) ?? '', field, offset: 0, limit: Infinity });
      for (const { id, ...entry } of entries) printJson(entry);
    }),
  );

const switchCommand = (name: string, description: string, enabled?: boolean) =>
  new Command(name).description(description).action(
    inWorkspace(({ db }) => {
      if (enabled !== undefined) switchStarter(db, enabled);
      const page = listStarter(db, { search: '', offset: 0, limit: 0 });
      printJson({ enabled: page.enabled, concepts: page.total });
    }),
  );

export const starterCommand = new Command('starter')
  .description('browse the starter vocabulary, and switch it on or off')
  .addCommand(listCommand)
  .addCommand(switchCommand('status', 'say whether this workspace uses it'))
  .addCommand(switchCommand('on', 'use it in this workspace', true))
  .addCommand(switchCommand('off', 'use neither its words nor its sentences in this workspace', false));
