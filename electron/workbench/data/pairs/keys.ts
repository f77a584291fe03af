import type { SourceLang } from '../../../../shared/text.ts';

export interface TermPair {
  lang: SourceLang;
  source: string;
  target: string;
}

export interface PairKeys {
  lang: SourceLang;
  sourceKey: string;
  targetKey: string;
}

/** The condition for one pair, in any table that is keyed by `PairKeys`. */
export const IS_PAIR = 'lang = @lang AND source_key = @sourceKey AND target_key = @targetKey';

export type KeyedPair = TermPair & PairKeys;

export const KEYED_PAIR_COLUMNS = 'lang, source_key AS sourceKey, target_key AS targetKey, source, target';
