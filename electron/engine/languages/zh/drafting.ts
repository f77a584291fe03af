import { heading, NUMBER_LIST, type DraftingProfile } from '../common/drafting.ts';

export const drafting: DraftingProfile = {
  linkers: ['的', '之'],
  shapes: ['字形', '字型', '字状', '形', '型', '状'],
  negations: ['不', '非', '无', '未'],
  purposes: ['用'],
  verbMakers: [],
  abstractHeading: heading('(?:说明书|中文)?(?:发明|新型)?摘\\s*要|中文'),
  claimsHeading: heading('权利要求书?|(?:发明|新型)?申请专利范围'),
  otherHeading: heading(
    '说明书|(?:发明|新型)(?:名称|说明书?|内容)|技术领域|背景技术|先前技术|(?:具体)?实施方式|附图说明|图式简单说明|摘要附图|指定代表图|英文',
  ),
  claimNumber: /^(?:【(?:请求项|权利要求|第)\s*(\d+)\s*项?】|(\d+)\s*[.、](?!\d))/,
  claimOpening: /^一种/,
  claimReference: new RegExp(
    `(?:权利要求|请求项|专利范围)\\s*第?\\s*(${NUMBER_LIST.replace('(?:[', '项?(?:[')})`,
  ),
  backReferences: ['所述', '上述', '前述', '该'],
};
