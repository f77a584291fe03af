import { Command } from 'commander';
import {
  listDeletedDocuments,
  purgeDocument,
  restoreDocument,
} from '../../workbench/data/documents/deleted.ts';
import { getDocument, listDocuments, removeDocument } from '../../workbench/data/documents/documents.ts';
import type { Db } from '../../workbench/store/db.ts';
import { inWorkspace } from '../base/command.ts';
import { parseId } from '../base/ids.ts';
import { printJson } from '../base/io.ts';

export const documentsCommand = new Command('documents').description('list, delete and bring back documents');

documentsCommand
  .command('list')
  .description('list the documents, the last changed first')
  .option('--deleted', 'list the deleted ones instead')
  .action(
    inWorkspace<{ deleted?: boolean }>(({ db, options }) => {
      for (const document of (options.deleted ? listDeletedDocuments : listDocuments)(db))
        printJson(document);
    }),
  );

function addChange(name: string, description: string, change: (db: Db, id: number) => void): void {
  documentsCommand
    .command(name)
    .description(description)
    .argument('<id>', "the document's id", parseId)
    .action(
      inWorkspace(({ db, args }) => {
        change(db, Number(args[0]));
        printJson({ [`${name}d`]: Number(args[0]) });
      }),
    );
}

addChange('delete', 'delete a document, so that it can be brought back', (db, id) =>
  removeDocument(db, getDocument(db, id).id),
);
addChange('restore', 'bring a deleted document back', restoreDocument);
addChange('purge', 'delete a deleted document for good', purgeDocument);
