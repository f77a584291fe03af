import type { SentenceProfile } from '../common/sentences.ts';

export const sentences: SentenceProfile = {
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
};
