import { useQuery } from '@tanstack/react-query';
import { Trash2, Upload } from 'lucide-react';
import { api } from '../services/api.ts';
import { pickFiles, upload } from '../services/files.ts';
import { t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { importThesaurus } from './import-thesaurus.ts';

async function pickThesaurus(): Promise<void> {
  for (const file of await pickFiles()) await importThesaurus(await upload(file));
}

async function removeThesaurus(): Promise<void> {
  await api.words.removeThesaurus();
  await refresh();
}

/** Shows the workspace's Cilin thesaurus, and imports or removes it. */
export function ThesaurusImport() {
  const { data: thesaurus } = useQuery(queries.words.thesaurus.queryOptions());
  if (thesaurus === undefined) return null;
  return (
    <section aria-label={t('Thesaurus')}>
      <div className="row">
        <strong className="nowrap">{t('Thesaurus')}</strong>
        <span className="truncate spacer">
          {thesaurus &&
            t('{name}: {words, number} words in {groups, plural, one {# group} other {# groups}}', {
              ...thesaurus,
            })}
        </span>
        <Button icon={Upload} onClick={pickThesaurus}>
          {t('Import Cilin…')}
        </Button>
        {thesaurus && (
          <IconButton icon={Trash2} label={t('Remove the thesaurus')} onClick={removeThesaurus} />
        )}
      </div>
      <p className="field-hint">
        {t(
          'Synonyms help to link words. The bundled dictionary gives some; a Tongyici Cilin file adds more.',
        )}
      </p>
    </section>
  );
}
