import { useState } from 'react';
import { splitDomains } from '../../../shared/domains.ts';
import { OWN_DICTIONARY_ID } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { SourceLangSelect } from '../../ui/SourceLangSelect.tsx';
import { useDictionaryChoices } from '../common/DictionaryRanking.tsx';
import { DomainPicker } from '../../domains/DomainPicker.tsx';
import { showEntries, useLexicon } from '../common/store.ts';

/** It starts from what was being searched for, and from the filters. */
function startingDraft() {
  const { search, lang, domain = '', dictionaryId = OWN_DICTIONARY_ID } = useLexicon.getState().query;
  const isEnglish = /^[ -~]*$/.test(search);
  return { source: isEnglish ? '' : search, target: isEnglish ? search : '', lang, domain, dictionaryId };
}

export function NewEntryDialog({ onClose }: { onClose: () => void }) {
  const [draft, setDraft] = useState(startingDraft);
  const edit = (change: Partial<typeof draft>) => setDraft({ ...draft, ...change });
  async function add(): Promise<void> {
    const { entryId, action } = await api.lexicon.create({ ...draft, domains: splitDomains(draft.domain) });
    showEntries({ search: '' }, entryId);
    await announce(action);
  }
  return (
    <Dialog
      title={t('New entry')}
      onClose={onClose}
      submit={{ label: t('Add'), disabled: !draft.source.trim() || !draft.target.trim(), run: add }}
    >
      <Field label={t('Source term')}>
        <input
          lang={draft.lang}
          maxLength={500}
          value={draft.source}
          onChange={({ target }) => edit({ source: target.value })}
        />
      </Field>
      <Field label={t('English')}>
        <input
          lang="en"
          maxLength={500}
          value={draft.target}
          onChange={({ target }) => edit({ target: target.value })}
        />
      </Field>
      <Field label={t('Language')}>
        <SourceLangSelect value={draft.lang} onChange={(lang) => edit({ lang })} />
      </Field>
      <Field
        label={t('Domains')}
        hint={t('IPC codes such as F21V, or labels of your own, with commas between them.')}
      >
        <DomainPicker value={draft.domain} onChange={(domain) => edit({ domain })} />
      </Field>
      <Field label={t('Dictionary')}>
        <select
          value={draft.dictionaryId}
          onChange={({ target }) => edit({ dictionaryId: Number(target.value) })}
        >
          {useDictionaryChoices()}
        </select>
      </Field>
    </Dialog>
  );
}
