import { type CheckSettings, checkSettingsSchema } from '../../../../shared/checks.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import type { Db } from '../../store/db.ts';

const IMPLIED = [
  'the present invention',
  'this invention',
  'the invention relates to',
  'the present disclosure',
  'the present application',
];

const DEFAULTS: CheckSettings = {
  profile: 'pct',
  phrasesToAvoid: {
    // PCT Rule 8.1(c) bars statements on the merits.
    pct: [...IMPLIED, 'novel', 'excellent', 'superior'],
    // MPEP 608.01(b) adds the phraseology of claims.
    us: [...IMPLIED, 'the disclosure concerns', 'is disclosed', 'disclosed is', 'said', 'means for'],
  },
  knownWords: [],
  rulesOff: [],
};

export const getCheckSettings = (db: Db): CheckSettings => ({
  ...DEFAULTS,
  ...readSetting(db, 'checks', checkSettingsSchema.partial()),
});

export const updateCheckSettings = (db: Db, changes: Partial<CheckSettings>) =>
  writeSetting(db, 'checks', { ...getCheckSettings(db), ...changes });
