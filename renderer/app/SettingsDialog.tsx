import { type Settings, TEXT_SIZES } from '../../shared/settings.ts';
import { ModelSettings } from '../model/ModelSettings.tsx';
import { showTeam, useTeamStatus } from '../team/status.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';
import { t } from '../services/i18n.ts';
import { refresh } from '../services/queries.ts';
import { changeSettings, useSettings } from '../services/settings.ts';

const THRESHOLDS = [50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100];

export function SettingsDialog({ onClose, onKeys }: { onClose: () => void; onKeys: () => void }) {
  const settings = useSettings();
  const team = useTeamStatus();
  const change = (changes: Partial<Settings>) => void changeSettings(changes).then(refresh);
  return (
    <Dialog title={t('Settings')} onClose={onClose}>
      <Field label={t('Your name')} hint={t('Recorded with your decisions and confirmed segments.')}>
        <input
          defaultValue={settings.userName}
          maxLength={100}
          onChange={({ target: { value } }) => value.trim() && void changeSettings({ userName: value })}
        />
      </Field>
      <Field label={t('Interface language')}>
        <Select
          value={settings.locale}
          onChange={(locale) => change({ locale })}
          options={{
            system: t('As the system'),
            en: 'English',
            'zh-Hant': '繁體中文',
            'zh-Hans': '简体中文',
            ja: '日本語',
          }}
        />
      </Field>
      <Field label={t('Theme')}>
        <Select
          value={settings.theme}
          onChange={(theme) => change({ theme })}
          options={{ system: t('As the system'), light: t('Light'), dark: t('Dark') }}
        />
      </Field>
      <Field label={t('Size of the source and the English')}>
        <Select
          value={String(settings.textSize)}
          onChange={(size) => change({ textSize: Number(size) })}
          options={Object.fromEntries(TEXT_SIZES.map((size) => [size, `${size} px`]))}
        />
      </Field>
      <Field label={t('Lowest match shown')}>
        <Select
          value={String(settings.matchThreshold)}
          onChange={(threshold) => change({ matchThreshold: Number(threshold) })}
          options={Object.fromEntries(THRESHOLDS.map((threshold) => [threshold, `${threshold}%`]))}
        />
      </Field>
      <div className="row">
        <Button onClick={onKeys}>{t('Change the keys…')}</Button>
      </div>
      <ModelSettings />
      <div className="row">
        <Button
          onClick={() => {
            onClose();
            showTeam();
          }}
        >
          {t('Team…')}
        </Button>
        <span className="muted truncate">{team?.address ?? t('You work alone.')}</span>
      </div>
    </Dialog>
  );
}
