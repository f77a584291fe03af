import type { TermLang } from '../../../../shared/lexicon.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';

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

export const termKey = (lang: TermLang, text: string) =>
  (lang === 'en' ? english : languages[lang]).key(text);

export const pairKeys = ({ lang, source, target }: TermPair): PairKeys => ({
  lang,
  sourceKey: termKey(lang, source),
  targetKey: termKey('en', target),
});
