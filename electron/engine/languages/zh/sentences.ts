import type { SentenceProfile } from '../common/sentences.ts';

export const sentences: SentenceProfile = {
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
};
