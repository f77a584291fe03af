import type { Upload } from '../../shared/api/procedure.ts';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { refresh } from '../services/queries.ts';
import { confirmFirst } from '../ui/confirm.tsx';

export async function importThesaurus(file: Upload): Promise<void> {
  const held = await api.words.thesaurus();
  const question = held && {
    title: t('Replace the thesaurus?'),
    text: t('{file} will take the place of {held}.', { file: file.name, held: held.name }),
    label: t('Replace'),
  };
  if (question && !(await confirmFirst(question))) return;
  const { groups } = await api.words.importThesaurus({ file });
  notify(
    t('{file}: {groups, plural, one {# group} other {# groups}} of synonyms imported', {
      file: file.name,
      groups,
    }),
  );
  await refresh();
}
