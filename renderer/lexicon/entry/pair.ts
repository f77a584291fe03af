import type { SourceLang } from '../../../shared/text.ts';

/** The pair of an entry whose parts, senses or examples are on show. */
export interface PairProps {
  pair: { lang: SourceLang; source: string; target: string };
  displayLang: string;
}
