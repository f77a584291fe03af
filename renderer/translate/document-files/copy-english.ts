import { englishText } from '../../../shared/english-text.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { useTranslate } from '../state/store.ts';

async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  notify(t('The English is on the clipboard.'));
}

/** With the values that only the original's tags and automatic numbers hold. Call it once all is saved. */
export const copyEnglish = async () =>
  copy(await api.documentFiles.english({ documentId: useTranslate.getState().document!.id }));

/** What is on the screen, for when it cannot be saved. */
export const copyUnsavedEnglish = () => copy(englishText(useTranslate.getState().segments));
