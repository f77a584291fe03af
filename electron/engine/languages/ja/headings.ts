import { headingsFrom } from '../common/headings.ts';

export const headings = headingsFrom(
  {
    abstract: '要約書?',
    claims: '(?:特許|実用新案登録)?請求の範囲',
    description: '発明の詳細な説明|明細書',
    field: '(?:発明の属する)?技術分野',
    background: '背景技術|従来の技術',
    summary: '発明の(?:概要|開示)',
    drawings: '図面の簡単な説明',
    embodiments: '発明(?:を実施するための(?:最良の)?|の実施の)形態',
    signs: '符号の説明',
  },
  { other: '図面|発明の名称|選択図', label: '(?:書類名】?)?' },
);
