import type { SentenceProfile } from '../common/sentences.ts';

export const sentences: SentenceProfile = {
  sentenceEnds: ['。', '｡', '．', '！', '？', '!', '?', '；', ';'],
  clauseEnds: ['、', '､', '，', ',', '：', ':'],
  // A topic, or a short connective such as また.
  leadIn: /(?:[はが]|^.{1,4})[、､，,]$/u,
  expansion: 2.1,
  spelledOutNumeral: /(?<=第)\d(?!\d)|(?<!\d)\d(?=つ)/g,
};
