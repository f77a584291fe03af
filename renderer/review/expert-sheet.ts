import { SHEET_ROWS } from '../../shared/review.ts';
import { api } from '../services/api.ts';
import { download, pickFiles, upload } from '../services/files.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { useQueueState } from './queue-state.ts';

export async function exportSheet(total: number): Promise<void> {
  const { filter, by } = useQueueState.getState();
  download(await api.review.exportSheet({ filter, by }));
  if (total > SHEET_ROWS)
    notify(t('The sheet holds the first {count, number} pairs of the queue.', { count: SHEET_ROWS }));
}

export async function importSheets(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const { action } = await api.review.importSheet({ file: await upload(file) });
    if (action) await announce(action);
    else notify(t('{file} has no new decisions.', { file: file.name }));
  }
}

export const pickSheets = async () => importSheets(await pickFiles({ accept: '.xlsx,.csv', multiple: true }));
