import type { TermLang, TermUsage } from '../../shared/lexicon.ts';
import { t } from '../services/i18n.ts';

export const usageLabels = (): Record<TermUsage, string> => ({
  preferred: t('preferred'),
  admitted: t('admitted'),
  forbidden: t('forbidden'),
});

export const languageLabels = (): Record<TermLang, string> => ({
  zh: t('Chinese'),
  ja: t('Japanese'),
  en: t('English'),
});

/** Stored in English, as TBX has them. A glossary may bring others. */
export const partOfSpeechLabels = (): Record<string, string> => ({
  noun: t('noun'),
  verb: t('verb'),
  adjective: t('adjective'),
  adverb: t('adverb'),
  properNoun: t('proper noun'),
  other: t('other'),
});

export const regionLabels = (): Record<string, string> => ({ TW: t('Taiwan'), CN: t('Mainland') });
export const statusLabels = () => ({ draft: t('draft'), provisional: t('provisional'), final: t('final') });

export const relationLabels = () => ({
  related: t('Related'),
  broader: t('Broader'),
  narrower: t('Narrower'),
  distinct: t('Not the same as'),
});
