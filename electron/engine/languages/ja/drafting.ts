import { heading, NUMBER_LIST, type DraftingProfile } from '../common/drafting.ts';

export const drafting: DraftingProfile = {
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
};
