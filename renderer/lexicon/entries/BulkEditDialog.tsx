import { useState } from 'react';
import { splitDomains } from '../../../shared/domains.ts';
import type { TermUsage } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field, Select } from '../../ui/Field.tsx';
import { useDictionaryChoices } from '../common/DictionaryRanking.tsx';
import { DomainPicker } from '../../domains/DomainPicker.tsx';
import { partOfSpeechLabels, usageLabels } from '../../ui/lexicon-labels.ts';

export function BulkEditDialog({ entryIds, onClose }: { entryIds: number[]; onClose: () => void }) {
  const [draft, setDraft] = useState({
    dictionary: '',
    added: '',
    removed: '',
    partOfSpeech: '',
    usage: '' as TermUsage | '',
    note: '',
  });
  const edit = (change: Partial<typeof draft>) => setDraft({ ...draft, ...change });
  const unchanged = t('Leave as it is');
  const apply = async () =>
    announce(
      await api.lexicon.change({
        entryIds,
        dictionaryId: Number(draft.dictionary) || undefined,
        addDomains: splitDomains(draft.added),
        removeDomains: splitDomains(draft.removed),
        partOfSpeech: draft.partOfSpeech || undefined,
        usage: draft.usage || undefined,
        note: draft.note || undefined,
      }),
    );
  return (
    <Dialog
      title={t('Edit {count, plural, one {# entry} other {# entries}}', { count: entryIds.length })}
      onClose={onClose}
      submit={{ label: t('Apply'), disabled: !Object.values(draft).some(Boolean), run: apply }}
    >
      <Field label={t('Move to the dictionary')}>
        <select value={draft.dictionary} onChange={({ target }) => edit({ dictionary: target.value })}>
          <option value="">{unchanged}</option>
          {useDictionaryChoices()}
        </select>
      </Field>
      <Field label={t('Add the domains')}>
        <DomainPicker value={draft.added} onChange={(added) => edit({ added })} />
      </Field>
      <Field label={t('Remove the domains')}>
        <DomainPicker value={draft.removed} onChange={(removed) => edit({ removed })} />
      </Field>
      <Field label={t('Part of speech')}>
        <Select
          value={draft.partOfSpeech}
          options={{ '': unchanged, ...partOfSpeechLabels() }}
          onChange={(partOfSpeech) => edit({ partOfSpeech })}
        />
      </Field>
      <Field label={t('Usage of the English terms')}>
        <Select
          value={draft.usage}
          options={{ '': unchanged, ...usageLabels() }}
          onChange={(usage) => edit({ usage })}
        />
      </Field>
      <Field label={t('Replace the note with')}>
        <input
          maxLength={20_000}
          value={draft.note}
          onChange={({ target }) => edit({ note: target.value })}
        />
      </Field>
    </Dialog>
  );
}
