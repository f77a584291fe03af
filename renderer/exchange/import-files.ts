import { api } from '../app/api.ts';
import { pickFiles, upload } from '../app/files.ts';
import { t } from '../app/i18n.ts';
import { notify } from '../app/notices.ts';

/** Takes the files that were dropped or picked and are not documents to translate. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const { added, merged } = await api.imports.corpus({ file: await upload(file) });
    notify(t('{file}: {added} added, {merged} already here', { file: file.name, added, merged }));
  }
}

export const pickPastTranslations = async () => importFiles(await pickFiles({ multiple: true }));
