import type { ClaimWording } from '../common/claims.ts';

const rangeWords = 'to|through';

export const englishClaims: ClaimWording = {
  headingWord: '[Cc]laim',
  number: /^\s*(?:[[(]?claim\s+(\d+)[\])]?\.?|(\d+)\s*[.)])(?!\d)/i,
  reference: new RegExp(
    String.raw`\bclaims?\s+(\d+(?:(?:\s*(?:[-–~,]|${rangeWords}|or|and)\s*)+(?:claims?\s+)?\d+)*)`,
    'i',
  ),
  rangeWords,
};

export const PRECEDING_CLAIMS = /\b(?:preceding|previous) claims?\b/i;
/** Where a claim starts in running text. */
export const ENGLISH_CLAIM_START = /(?<=\n|\.\s)(?=\d+\.\s+[A-Z]|\[Claim \d)/;
/** Not the dot of a claim's number or of an abbreviation. */
export const FULL_STOP =
  /(?<!^\s*\[?(?:claim )?\d+|\b(?:figs?|nos?|wt|vol|mol|approx|etc|e\.g|i\.e|[a-z]))\.(?=\s|$)/gi;

export const NEEDS_NO_ANTECEDENT =
  /^(?:same|other|following|group|step|range|basis|case|form|order|event|presence|absence|outside|inside|user|atmosphere|ground|environment|aforementioned|like)$/;
/** A word that singles its noun out by itself: "the nearest seam". */
export const PICKS_ONE_OUT =
  /^(?:maximum|minimum|most|least|following|same|(?:near|clos|larg|small|high|low|long|short|great)est)$/;
/** A word that the tagger takes for a noun, though it starts what follows the name. */
export const RUNS_ON = /.{3}(?:ing|ed)$|^(?:non|input|output)$/;
/** A part has these by its nature: "the length of the rod". */
export const INHERENT =
  /^(?:surface|end|side|top|bottom|length|width|height|thickness|diameter|cent(?:er|re)|axis|direction|number|amount|weight|content|ratio|distance|size|shape|position|periphery|interior|exterior|total|sum|value|temperature)$/;
export const BEFORE_OWNER = /^(?:of|between)$/;
export const BEFORE_PLACE = /^(?:of|between|in|at|on|from)$/;
