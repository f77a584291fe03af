import { type CheckSettings, checkSettingsSchema } from '../../../../shared/checks.ts';
import type { Client } from '../../../../shared/clients.ts';
import { PHRASES_TO_AVOID } from '../../../engine/languages/en/abstracts.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import type { Db } from '../../store/db.ts';

const DEFAULTS: CheckSettings = {
  profile: 'pct',
  phrasesToAvoid: PHRASES_TO_AVOID,
  knownWords: [],
  rulesOff: [],
};

export const getCheckSettings = (db: Db, client?: Client): CheckSettings => ({
  ...DEFAULTS,
  ...readSetting(db, 'checks', checkSettingsSchema.partial()),
  ...client?.checks,
});

export const updateCheckSettings = (db: Db, changes: Partial<CheckSettings>) =>
  writeSetting(db, 'checks', { ...getCheckSettings(db), ...changes });
