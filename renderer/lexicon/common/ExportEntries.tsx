import { Download } from 'lucide-react';
import { useState } from 'react';
import type { EntrySelection } from '../../../shared/api/term-bank.ts';
import { exportChoices } from '../../exchange/exchange-buttons.tsx';
import { api } from '../../services/api.ts';
import type { Command } from '../../services/commands.ts';
import { download } from '../../services/files.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { useDictionaries } from './DictionaryRanking.tsx';

function PublishDialog({ selection, onClose }: { selection: EntrySelection; onClose: () => void }) {
  const dictionary = useDictionaries()?.dictionaries.find(({ id }) => id === selection.query?.dictionaryId);
  const [title, setTitle] = useState(dictionary?.name ?? t('Lexicon'));
  const [examples, setExamples] = useState(true);
  // Not awaited: the job may be long, and its progress shows in the status bar.
  const run = () => void api.termBank.publish({ ...selection, title, examples }).then(download);
  return (
    <Dialog
      title={t('Publish as a web page')}
      onClose={onClose}
      submit={{ label: t('Export'), run, disabled: !title.trim() }}
    >
      <p>{t('One HTML file, by domain, which anyone can read and search with no connection.')}</p>
      <Field label={t('Title')}>
        <input maxLength={200} value={title} onChange={({ target }) => setTitle(target.value)} />
      </Field>
      <label className="row">
        <input type="checkbox" checked={examples} onChange={({ target }) => setExamples(target.checked)} />
        {t('With example sentences. They come from every memory, and may be confidential.')}
      </label>
    </Dialog>
  );
}

interface ExportEntriesProps {
  label: string;
  selection: EntrySelection;
  more?: Command[];
}

export function ExportEntries({ label, selection, more = [] }: ExportEntriesProps) {
  const [isPublishing, setIsPublishing] = useState(false);
  const publish = { title: t('Web page, for people to read…'), run: () => setIsPublishing(true) };
  return (
    <>
      <Menu
        label={label}
        icon={Download}
        items={[...exportChoices('lexicon', selection), publish, ...more]}
      />
      {isPublishing && <PublishDialog selection={selection} onClose={() => setIsPublishing(false)} />}
    </>
  );
}
