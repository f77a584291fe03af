import type { SourceLang } from '../../../../shared/text.ts';

export interface TermProfile {
  /** Words before a part name that are no part of it. */
  determiners: readonly string[];
}

export const TERM_PROFILES: Record<SourceLang, TermProfile> = {
  zh: { determiners: ['所述', '上述', '该', '各'] },
  ja: { determiners: ['前記', '上記', '該', '本', '各'] },
};
