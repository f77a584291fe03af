import { Plus, Trash2, X } from 'lucide-react';
import { useState } from 'react';
import type { EntryChange } from '../../../shared/api/lexicon.ts';
import { splitDomains } from '../../../shared/domains.ts';
import type { EntryDetail } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { say, t } from '../../services/i18n.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Field, Select } from '../../ui/Field.tsx';
import { useDictionaryChoices } from '../common/DictionaryRanking.tsx';
import { DomainPicker } from '../../domains/DomainPicker.tsx';
import { removeEntries } from '../common/selection.ts';
import { InPlaceInput } from '../common/InPlaceInput.tsx';
import { describeDomain } from '../../domains/ipc-names.ts';
import { partOfSpeechLabels } from '../../ui/lexicon-labels.ts';
import { Relations } from './Relations.tsx';

function Domains({ domains, change }: { domains: string[]; change: (fields: EntryChange) => Promise<void> }) {
  const [typed, setTyped] = useState('');
  async function add(): Promise<void> {
    const addDomains = splitDomains(typed);
    if (addDomains.length > 0) await change({ addDomains });
    setTyped('');
  }
  return (
    <div className="field">
      <b>{t('Domains')}</b>
      <div className="entry-domains">
        {domains.map((domain) => (
          <span key={domain} className="badge">
            {describeDomain(domain)}
            <IconButton
              icon={X}
              label={t('Remove {text}', { text: domain })}
              onClick={() => change({ removeDomains: [domain] })}
            />
          </span>
        ))}
        <form
          className="row"
          onSubmit={(event) => {
            event.preventDefault();
            void add();
          }}
        >
          <DomainPicker
            aria-label={t('An IPC code or a label')}
            placeholder={t('An IPC code or a label')}
            value={typed}
            onChange={setTyped}
          />
          <IconButton type="submit" icon={Plus} label={t('Add the domain')} />
        </form>
      </div>
    </div>
  );
}

export function EntryFields({ entry }: { entry: EntryDetail }) {
  const change = async (fields: EntryChange) =>
    announce(await api.lexicon.change({ entryIds: [entry.id], ...fields }));
  const lang = entry.terms.find((term) => term.lang !== 'en')?.displayLang;
  return (
    <div className="entry-fields">
      <Domains domains={entry.domains} change={change} />
      <Field label={t('Part of speech')}>
        <Select
          value={entry.partOfSpeech}
          options={{ [entry.partOfSpeech]: entry.partOfSpeech, '': '—', ...partOfSpeechLabels() }}
          onChange={(partOfSpeech) => void change({ partOfSpeech })}
        />
      </Field>
      <Field label={t('Definition')}>
        <InPlaceInput
          prose
          lang={lang}
          value={entry.definition}
          save={(definition) => change({ definition })}
        />
      </Field>
      <Field label={t('Note')}>
        <InPlaceInput prose lang={lang} value={entry.note} save={(note) => change({ note })} />
      </Field>
      <Relations entry={entry} />
      <Field label={t('Dictionary')}>
        <select
          value={entry.dictionaryId}
          onChange={({ target }) => void change({ dictionaryId: Number(target.value) })}
        >
          {useDictionaryChoices()}
        </select>
      </Field>
      <div className="field">
        <b>{t('Origin')}</b>
        <p>{say(entry.origin)}</p>
      </div>
      {entry.raw && (
        <div className="field">
          <b>{t('As written')}</b>
          <p lang={lang}>{entry.raw}</p>
        </div>
      )}
      <Button icon={Trash2} onClick={() => removeEntries([entry.id])}>
        {t('Delete the entry')}
      </Button>
    </div>
  );
}
