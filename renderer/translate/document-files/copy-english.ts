import { englishText } from '../../../shared/english-text.ts';
import { splitScripts } from '../../../shared/typography/scripts.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { notify } from '../../services/notices.ts';
import { useTranslate } from '../state/store.ts';

/** So that Word lowers the "max" of d_{max}. */
function asHtml(text: string): string {
  const page = document.createElement('div');
  for (const line of text.split('\n')) {
    const parts = splitScripts(line).map((part) =>
      part.script
        ? Object.assign(document.createElement(part.script), { textContent: part.text })
        : part.text,
    );
    page.appendChild(document.createElement('p')).append(...parts);
  }
  return page.innerHTML;
}

async function copy(text: string): Promise<void> {
  const hasScripts = splitScripts(text).some(({ script }) => script);
  await (hasScripts
    ? navigator.clipboard.write([new ClipboardItem({ 'text/plain': text, 'text/html': asHtml(text) })])
    : navigator.clipboard.writeText(text));
  notify(t('The English is on the clipboard.'));
}

/** With the values that only the original's tags and automatic numbers hold. Call it once all is saved. */
export const copyEnglish = async () =>
  copy(await api.documentFiles.english({ documentId: useTranslate.getState().document!.id }));

/** What is on the screen, for when it cannot be saved. */
export const copyUnsavedEnglish = () => copy(englishText(useTranslate.getState().segments));
