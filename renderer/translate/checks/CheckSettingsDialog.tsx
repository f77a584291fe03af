import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type CheckSettings, type Rule, RULES } from '../../../shared/checks.ts';
import type { Client } from '../../../shared/clients.ts';
import { useClients } from '../../clients/ClientField.tsx';
import { officeProfiles } from '../../clients/office-profiles.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { queries, refresh } from '../../services/queries.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field, Select } from '../../ui/Field.tsx';

const ruleNames = (): Record<Rule, string> => ({
  'reference-signs': t('Reference signs missing, added or changed'),
  numbers: t('Numbers missing, added or changed'),
  negation: t('Negation dropped or added'),
  ordinals: t('Ordinals changed'),
  opposites: t('Opposites, such as upper and lower'),
  comparisons: t('Comparisons and limits'),
  'and-or': t('“And” against “or”'),
  'open-closed': t('Open against closed lists'),
  units: t('Units and exponents'),
  omission: t('Clauses left out'),
  addition: t('Clauses added'),
  'term-names': t('One term with two names'),
  'shared-name': t('Two terms with one name'),
  'sign-names': t('One sign with two names'),
  'approved-term': t('Approved term not used'),
  'forbidden-term': t('Rejected or forbidden term used'),
  'source-characters': t('Chinese or Japanese characters left in'),
  tags: t('Inline tags'),
  empty: t('Empty segments'),
  inconsistent: t('One source with two translations'),
  'unedited-match': t('Fuzzy match confirmed unedited'),
  spelling: t('Spelling'),
  'doubled-word': t('Doubled words'),
  spaces: t('Spaces'),
  brackets: t('Brackets'),
  punctuation: t('Closing marks'),
  'abstract-length': t('Abstract: length'),
  'abstract-signs': t('Abstract: signs in parentheses'),
  'abstract-phrases': t('Abstract: phrases to avoid'),
  'claim-sentence': t('Claims: one sentence'),
  'claim-number': t('Claims: numbering'),
  'claim-dependency': t('Claims: dependencies'),
  'claim-antecedent': t('Claims: antecedents'),
});

const withoutBlanks = (lines: readonly string[]) => lines.filter((line) => line.trim());

interface SettingsFormProps {
  initial: CheckSettings;
  client?: Client;
  onClose: () => void;
}

function SettingsForm({ initial, client, onClose }: SettingsFormProps) {
  const [settings, setSettings] = useState(initial);
  const { profile, phrasesToAvoid, knownWords, rulesOff } = settings;
  const change = (changes: Partial<CheckSettings>) => setSettings({ ...settings, ...changes });
  const names = ruleNames();
  async function save() {
    const phrases = { pct: withoutBlanks(phrasesToAvoid.pct), us: withoutBlanks(phrasesToAvoid.us) };
    const checks = { ...settings, phrasesToAvoid: phrases, knownWords: withoutBlanks(knownWords) };
    if (client) await api.clients.save({ clientId: client.id, name: client.name, checks });
    await api.checks.updateSettings(client ? { knownWords: checks.knownWords } : checks);
    await refresh();
  }
  return (
    <Dialog
      title={client ? t('Check settings of {name}', { name: client.name }) : t('Check settings')}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Save'), run: save }}
    >
      <Field label={t('Rules for abstracts')}>
        <Select value={profile} options={officeProfiles()} onChange={(profile) => change({ profile })} />
      </Field>
      <div className="check-lists">
        <Field label={t('Phrases to avoid in an abstract')} hint={t('One a line.')}>
          <textarea
            lang="en"
            rows={4}
            disabled={profile === 'none'}
            value={profile === 'none' ? '' : phrasesToAvoid[profile].join('\n')}
            onChange={({ target }) =>
              change({ phrasesToAvoid: { ...phrasesToAvoid, [profile]: target.value.split('\n') } })
            }
          />
        </Field>
        <Field
          label={t('Word list for spelling')}
          hint={t('One a line. The lexicon’s words are known already.')}
        >
          <textarea
            lang="en"
            rows={4}
            value={knownWords.join('\n')}
            onChange={({ target }) => change({ knownWords: target.value.split('\n') })}
          />
        </Field>
      </div>
      <fieldset className="rule-choices">
        <legend>{t('Checks to run')}</legend>
        {RULES.map((rule) => (
          <label key={rule} className="row">
            <input
              type="checkbox"
              checked={!rulesOff.includes(rule)}
              onChange={({ target }) =>
                change({
                  rulesOff: target.checked ? rulesOff.filter((other) => other !== rule) : [...rulesOff, rule],
                })
              }
            />
            {names[rule]}
          </label>
        ))}
      </fieldset>
    </Dialog>
  );
}

/** The settings of the client, if there is one, else the workspace's. */
export function CheckSettingsDialog({
  clientId,
  onClose,
}: {
  clientId?: number | null;
  onClose: () => void;
}) {
  const { data } = useQuery(queries.checks.settings.queryOptions({ gcTime: 0 }));
  const client = useClients().find(({ id }) => id === clientId);
  if (!data || (clientId && !client)) return null;
  return <SettingsForm initial={{ ...data, ...client?.checks }} client={client} onClose={onClose} />;
}
