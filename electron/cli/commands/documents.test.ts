import { expect, it } from 'vitest';
import { listDocuments, pasteDocument, removeDocument } from '../../workbench/data/documents/documents.ts';
import { testWorkspace } from '../../workbench/testing.ts';
import { runDuiyi } from '../testing.ts';

it('lists a deleted document, and brings it back', () => {
  const db = testWorkspace();
  const id = pasteDocument(db, { name: 'Lamp', text: '一種燈具。' });
  removeDocument(db, id);
  expect(runDuiyi(db.name, ['documents', 'list', '--deleted']).rows()).toMatchObject([{ id, name: 'Lamp' }]);
  expect(runDuiyi(db.name, ['documents', 'restore', String(id)]).rows()).toEqual([{ restored: id }]);
  expect(listDocuments(db)).toMatchObject([{ id }]);
});
