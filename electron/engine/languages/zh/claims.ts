import type { ClaimProfile } from '../common/claims.ts';

const rangeWords = '乃?至|到';
const NUMBERS = String.raw`\d+(?:\s*项?(?:[-~,、和及与]|或者?|${rangeWords})\s*(?:权利要求|请求项|第)?\s*\d+)*`;

export const claims: ClaimProfile = {
  headingWord: '請求項|请求项|[权權]利要求',
  number: /^(?:【(?:请求项|权利要求|第)\s*(\d+)\s*项?】|(\d+)\s*[.、](?!\d))/,
  opening: /^一种/,
  reference: new RegExp(`(?:权利要求|请求项|专利范围)\\s*第?\\s*(${NUMBERS})`),
  rangeWords,
};
