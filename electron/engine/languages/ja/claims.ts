import type { ClaimProfile } from '../common/claims.ts';

const rangeWords = 'から|乃?至|ないし';
const NUMBERS = String.raw`\d+(?:\s*(?:[-~,、]|又は|または|若しくは|及び?|および|${rangeWords})\s*(?:請求項|第)?\s*\d+)*`;

export const claims: ClaimProfile = {
  headingWord: '請求項',
  number: /^(?:[【[]請求項\s*(\d+)[】\]]|(\d+)\s*\.(?!\d))/,
  opening: /を(?:備え|有す|含む|特徴と)/,
  reference: new RegExp(`(?<![【[])請求項\\s*(${NUMBERS})`),
  rangeWords,
};
