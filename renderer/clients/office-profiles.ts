import { t } from '../services/i18n.ts';

export const officeProfiles = () => ({
  pct: t('PCT (Rule 8.1)'),
  us: t('United States (37 CFR 1.72(b))'),
  none: t('No rules'),
});
