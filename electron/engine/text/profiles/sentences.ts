import type { SourceLang } from '../../../../shared/text.ts';

export type Section =
  | 'abstract'
  | 'claims'
  | 'description'
  | 'field'
  | 'background'
  | 'summary'
  | 'drawings'
  | 'embodiments'
  | 'signs';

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
  /** Digits that English spells out, as "first" or "two". */
  spelledOutNumeral: RegExp;
  /** The letters of each section's heading, folded. */
  headings: Record<Section, RegExp>;
}

export const SENTENCE_PROFILES: Record<SourceLang, SentenceProfile> = {
  zh: {
    sentenceEnds: ['。', '｡', '！', '？', '!', '?', '；', ';'],
    clauseEnds: ['，', ',', '：', ':'],
    leadIn: /^[在当當于於].*(?:[之以][后後前]|[时時后後])[，,]$/u,
    listMark: '、',
    expansion: 3.3,
    spelledOutNumeral: /(?<=第)\d(?!\d)/g,
    headings: {
      abstract: /^(?:说明书|中文)?(?:发明|新型)?摘要$/,
      claims: /^(?:权利要求书?|(?:发明|新型)?申请专利范围)$/,
      description: /^(?:发明|新型)?说明书$/,
      field: /^(?:发明所属之)?技术领域$/,
      background: /^(?:背景技术|先前技术)$/,
      summary: /^(?:发明|实用新型|新型)内容$/,
      drawings: /^(?:附图|图式简单)说明$/,
      embodiments: /^(?:具体)?实施方式$/,
      signs: /^(?:主要元件)?(?:符号|附图标记)说明$/,
    },
  },
  ja: {
    sentenceEnds: ['。', '｡', '．', '！', '？', '!', '?', '；', ';'],
    clauseEnds: ['、', '､', '，', ',', '：', ':'],
    // A topic, or a short connective such as また.
    leadIn: /(?:[はが]|^.{1,4})[、､，,]$/u,
    expansion: 2.1,
    spelledOutNumeral: /(?<=第)\d(?!\d)|(?<!\d)\d(?=つ)/g,
    headings: {
      abstract: /^要約書?$/,
      claims: /^(?:特許|実用新案登録)?請求の範囲$/,
      description: /^(?:発明の詳細な説明|明細書)$/,
      field: /^(?:発明の属する)?技術分野$/,
      background: /^(?:背景技術|従来の技術)$/,
      summary: /^発明の(?:概要|開示)$/,
      drawings: /^図面の簡単な説明$/,
      embodiments: /^発明(?:を実施するための(?:最良の)?|の実施の)形態$/,
      signs: /^符号の説明$/,
    },
  },
};
