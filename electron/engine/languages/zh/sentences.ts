import type { SentenceProfile } from '../common/sentences.ts';

export const sentences: SentenceProfile = {
  sentenceEnds: ['。', '｡', '！', '？', '!', '?', '；', ';'],
  clauseEnds: ['，', ',', '：', ':'],
  leadIn: /^[在当當于於].*(?:[之以][后後前]|[时時后後])[，,]$/u,
  listMark: '、',
  expansion: 3.3,
  spelledOutNumeral: /(?<=第)\d(?!\d)/g,
};
