import type { SourceLang } from '../../../../shared/text.ts';

export interface SentenceProfile {
  /** Marks that end a sentence. */
  sentenceEnds: readonly string[];
  /** Marks that end a clause. */
  clauseEnds: readonly string[];
  /** A clause that only leads into the next, and is not cut from it. */
  leadIn: RegExp;
  /** The mark between the items of a list, where English has a comma, if the language has one. */
  listMark?: string;
  /** Letters of English for one character of the source, until the text itself says better. */
  expansion: number;
}

export const SENTENCE_PROFILES: Record<SourceLang, SentenceProfile> = {
  zh: {
    sentenceEnds: ['。', '｡', '！', '？', '!', '?', '；', ';'],
    clauseEnds: ['，', ',', '：', ':'],
    leadIn: /^[在当當于於].*(?:[之以][后後前]|[时時后後])[，,]$/u,
    listMark: '、',
    expansion: 3.3,
  },
  ja: {
    sentenceEnds: ['。', '｡', '．', '！', '？', '!', '?', '；', ';'],
    clauseEnds: ['、', '､', '，', ',', '：', ':'],
    // A topic, or a short connective such as また.
    leadIn: /(?:[はが]|^.{1,4})[、､，,]$/u,
    expansion: 2.1,
  },
};
