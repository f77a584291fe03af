import type { Upload } from '../../../shared/api/procedure.ts';
import { api } from '../../services/api.ts';
import { pickFiles, upload } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { freshAttempt, notify } from '../../services/notices.ts';
import { refresh } from '../../services/queries.ts';
import { showNotes } from '../state/file-notes.ts';
import { changeDocument, openDocument } from '../state/document.ts';
import { useTranslate } from '../state/store.ts';
import { showList } from './state.ts';

/** Into the open document, or else into the one that the table was made from. */
export async function takeBackTable(file: Upload): Promise<void> {
  const open = useTranslate.getState().document?.id;
  const { documentId, edits, comments, notes } = await changeDocument(() =>
    api.revision.takeBackTable({ file, documentId: open }),
  );
  await openDocument(documentId);
  await refresh();
  showNotes(file.name, notes);
  if (edits + comments === 0) return notify(t('The table has no new edits or comments.'));
  showList(edits > 0 ? 'edits' : 'comments');
  notify(
    t(
      'The table brought {edits, plural, one {# edit} other {# edits}} and {comments, plural, one {# comment} other {# comments}}.',
      { edits, comments },
    ),
  );
}

export async function pickTable(): Promise<void> {
  for (const file of await pickFiles({ accept: '.docx' }))
    await takeBackTable(await upload(file)).catch(freshAttempt('files'));
}
