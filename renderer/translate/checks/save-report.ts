import { api } from '../../services/api.ts';
import { download } from '../../services/files.ts';
import { saves } from '../state/saving.ts';

export async function saveReport(documentId: number): Promise<void> {
  await saves.flush();
  download(await api.checks.report({ documentId }));
}
