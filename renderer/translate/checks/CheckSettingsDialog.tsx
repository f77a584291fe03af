import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type CheckSettings, type Rule, RULES } from '../../../shared/checks.ts';
import { api } from '../../services/api.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field, Select } from '../../ui/Field.tsx';
import { checkAgain } from './FindingList.tsx';

const ruleNames = (): Record<Rule, string> => ({
  'reference-signs': t('Reference signs missing, added or changed'),
  numbers: t('Numbers missing, added or changed'),
  'sign-names': t('One sign with two names'),
  'approved-term': t('Approved term not used'),
  'forbidden-term': t('Rejected or forbidden term used'),
  'source-characters': t('Chinese or Japanese characters left in'),
  tags: t('Inline tags'),
  empty: t('Empty segments'),
  inconsistent: t('One source with two translations'),
  'unedited-match': t('Fuzzy match confirmed unedited'),
  spelling: t('Spelling'),
  'abstract-length': t('Abstract: length'),
  'abstract-signs': t('Abstract: signs in parentheses'),
  'abstract-phrases': t('Abstract: phrases to avoid'),
  'claim-sentence': t('Claims: one sentence'),
  'claim-number': t('Claims: numbering'),
  'claim-dependency': t('Claims: dependencies'),
  'claim-antecedent': t('Claims: antecedents'),
});

const withoutBlanks = (lines: readonly string[]) => lines.filter((line) => line.trim());

function SettingsForm({ initial, onClose }: { initial: CheckSettings; onClose: () => void }) {
  const [settings, setSettings] = useState(initial);
  const { profile, phrasesToAvoid, knownWords, rulesOff } = settings;
  const change = (changes: Partial<CheckSettings>) => setSettings({ ...settings, ...changes });
  const names = ruleNames();
  async function save() {
    await api.checks.updateSettings({
      ...settings,
      phrasesToAvoid: { pct: withoutBlanks(phrasesToAvoid.pct), us: withoutBlanks(phrasesToAvoid.us) },
      knownWords: withoutBlanks(knownWords),
    });
    void checkAgain();
  }
  return (
    <Dialog
      title={t('Check settings')}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Save'), run: save }}
    >
      <Field label={t('Rules for abstracts')}>
        <Select
          value={profile}
          options={{ pct: t('PCT (Rule 8.1)'), us: t('United States (37 CFR 1.72(b))'), none: t('No rules') }}
          onChange={(profile) => change({ profile })}
        />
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

export function CheckSettingsDialog({ onClose }: { onClose: () => void }) {
  const { data } = useQuery(queries.checks.settings.queryOptions({ gcTime: 0 }));
  return data && <SettingsForm initial={data} onClose={onClose} />;
}
