import { headingsFrom } from '../common/headings.ts';

export const headings = headingsFrom(
  {
    abstract: '(?:说明书|中文)?(?:发明|新型)?摘要|中文',
    claims: '权利要求书?|(?:发明|新型)?申请专利范围',
    description: '说明书|(?:发明|新型)说明书?',
    field: '(?:发明所属之)?技术领域',
    background: '背景技术|先前技术',
    summary: '(?:发明|实用新型|新型)内容',
    drawings: '(?:附图|图式简单)说明',
    embodiments: '(?:具体)?实施方式',
    signs: '(?:主要元件)?(?:符号|附图标记)说明',
  },
  {
    other: '(?:发明|新型)名称|摘要附图|指定代表图|英文',
    titles: {
      'Title of the Invention': '发明名称',
      'Title of the Utility Model': '(?:实用)?新型名称',
      'Summary of the Utility Model': '(?:实用)?新型内容',
      Drawings: '说明书附图|(?:发明|新型)?图式',
      'Drawing for the Abstract': '摘要附图',
      'Designated Representative Drawing': '指定代表图',
      'Reference Signs of the Representative Drawing': '代表图之符号简单说明',
      Chinese: '中文',
      English: '英文',
    },
    numbered: { Claim: '请求项|权利要求', Table: '表' },
  },
);
