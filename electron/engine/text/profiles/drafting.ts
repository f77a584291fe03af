import type { SourceLang } from '../../../../shared/text.ts';

/** All words and patterns are for folded text. */
export interface DraftingProfile {
  /** What stands between a whole and its part, or between a quality and its noun. */
  linkers: readonly string[];
  /** After a letter, these make "U-shaped". */
  shapes: readonly string[];
  /** Before a word, these make "non-", and must never be left out. */
  negations: readonly string[];
  /** Words that make what stands before them a purpose: 車両用 is "for a vehicle". */
  purposes: readonly string[];
  /** The lemmas that make a verb of the noun before them. */
  verbMakers: readonly string[];
  /** The language whose learned words stand in for a word that this one has not shown yet. */
  borrowsFrom?: SourceLang;
  abstractHeading: RegExp;
  claimsHeading: RegExp;
  /** Any other heading, which ends the abstract or the claims. */
  otherHeading: RegExp;
  /** The number that opens a claim, as its first group that matched. */
  claimNumber: RegExp;
  /** How an independent claim goes on after its number. */
  claimOpening: RegExp;
  /** The claims that a claim depends on, as its first group that matched. */
  claimReference: RegExp;
  /** Words that point back to something already named. */
  backReferences: readonly string[];
}

const NUMBER_LIST = String.raw`\d+(?:\s*(?:[-~,、或和及与至到]|或者|から|乃至|ないし|又は|または|若しくは|及び|および)\s*(?:权利要求|请求项|請求項|第)?\s*\d+)*`;
const heading = (names: string) => new RegExp(`^[【[(]?\\s*(?:${names})\\s*(?:[】\\]):]|$)`);

export const DRAFTING_PROFILES: Record<SourceLang, DraftingProfile> = {
  zh: {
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
  },
  ja: {
    linkers: ['の'],
    shapes: ['字形', '字型', '字状', '形', '型', '状'],
    negations: ['不', '非', '無', '未'],
    purposes: ['用'],
    verbMakers: ['する', 'できる'],
    borrowsFrom: 'zh',
    abstractHeading: heading('(?:【?書類名】\\s*)?要約書?'),
    claimsHeading: heading('(?:【?書類名】\\s*)?(?:特許)?請求の範囲'),
    otherHeading: heading(
      '(?:【?書類名】\\s*)?(?:明細書|図面)|発明の(?:名称|概要|詳細な説明)|技術分野|背景技術|図面の簡単な説明|選択図',
    ),
    claimNumber: /^(?:[【[]請求項\s*(\d+)[】\]]|(\d+)\s*\.(?!\d))/,
    claimOpening: /を(?:備え|有す|含む|特徴と)/,
    claimReference: new RegExp(`(?<![【[])請求項\\s*(${NUMBER_LIST})`),
    backReferences: ['前記', '上記', '当該', '該'],
  },
};
