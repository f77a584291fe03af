import type { Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';
import { type Grammar, isOutsideTerms, type Role, type TokenRange } from './grammar.ts';

export interface Sign extends Span {
  /** In half width, with its case kept: 10a, 12', 3-1, G. */
  sign: string;
}

/** The signs after one part name. The span and the tokens include the brackets. */
export interface SignGroup extends Span, TokenRange {
  signs: Sign[];
  bracketed: boolean;
}

const NUMBERED = /^(?:\d{1,5}(?:\.\d{1,2})*(?:[a-z]{1,2}\d?)?|[a-z]{1,3}\d{1,4}[a-z]?)'*$/;
const BARE = /^(?![23]d$)[1-9]\d{0,3}[a-z]?'*$/;
const LETTERS = /^(?:[A-Z][A-Za-z]?|[a-z])$/;
const STEP = /^s(?:t|tep)?\d/;
const YEAR = /^(?:19[5-9]|20[0-4])\d$/;
const QUANTITY = /^[\d.]+(?:[nμcmk]m|[mk]g|ml|hz|pa|ms|db|k[vw])$/;
const OPENING = new Set(['(', '[', '〔']);
const CLOSING = new Set([')', ']', '〕']);
const RANGE = new Set(['~', '-', ';', '/', '…']);
const AFTER_QUANTITY = new Set(['%', '°', '~', '-', '×', '/', '±', '+', '=']);

const isSignWord = ({ key, text }: Token) =>
  (NUMBERED.test(key) && !STEP.test(key) && !QUANTITY.test(key)) || LETTERS.test(text.normalize('NFKC'));

/** Reads one sign at `from`, with its primes and its hyphenated part. */
function readSign(tokens: readonly Token[], from: number): Sign & { to: number } {
  let to = from + 1;
  const touches = (i: number) => tokens[i]?.start === tokens[i - 1].end;
  // 10-1 is one sign, and 10-12 a range.
  while (tokens[to]?.key === '-' && touches(to) && touches(to + 1) && /^\d[a-z]?'*$/.test(tokens[to + 1].key))
    to += 2;
  while (touches(to) && (tokens[to].key === "'" || tokens[to].key === '"')) to++;
  const sign = tokens
    .slice(from, to)
    .map(({ text }) => text.normalize('NFKC'))
    .join('')
    .replace(/[’‘′]/g, "'")
    .replace(/["”]/g, "''")
    .replace(/[‐‑–—−]/g, '-');
  return { sign, start: tokens[from].start, end: tokens[to - 1].end, to };
}

function readBracketed(grammar: Grammar, tokens: readonly Token[], from: number): SignGroup | undefined {
  const signs: Sign[] = [];
  for (let i = from + 1; i < tokens.length && isSignWord(tokens[i]);) {
    const { to, ...sign } = readSign(tokens, i);
    signs.push(sign);
    if (CLOSING.has(tokens[to]?.key))
      return { signs, bracketed: true, from, to: to + 1, start: tokens[from].start, end: tokens[to].end };
    for (i = to; i < tokens.length && (RANGE.has(tokens[i].key) || grammar.conjunctions.test(tokens[i].key));)
      i++;
    if (i === to) break;
  }
}

function readBare(grammar: Grammar, tokens: readonly Token[], from: number): SignGroup | undefined {
  const signs: Sign[] = [];
  let end = from;
  for (let i = from; BARE.test(tokens[i]?.key ?? '') && !YEAR.test(tokens[i].key); i = end + 1) {
    const { to, ...sign } = readSign(tokens, i);
    const [next, afterNext] = [tokens[to]?.key ?? '', tokens[to + 1]?.key ?? ''];
    const thousands = next === ',' && /^0\d\d$/.test(afterNext);
    if (thousands || AFTER_QUANTITY.has(next) || grammar.counters.test(next)) break;
    signs.push(sign);
    end = to;
    if (!grammar.conjunctions.test(next)) break;
  }
  if (signs.length > 0)
    return { signs, bracketed: false, from, to: end, start: tokens[from].start, end: tokens[end - 1].end };
}

/** "user equipment (UE)" */
const abbreviates = (tokens: readonly Token[], { from, signs: [{ sign }] }: SignGroup) =>
  /^[A-Z]{2}$/.test(sign) &&
  sign.toLowerCase() === (tokens[from - 2]?.key[0] ?? '') + tokens[from - 1].key[0];

/**
 * The reference signs that follow a word: (10), （10a）, (1, 2), 12', and bare as in 層20 or layer 20.
 * Not step, figure, claim or formula numbers, quantities or years.
 */
export function findSigns(
  grammar: Grammar,
  tokens: readonly Token[],
  roles: readonly Role[] = grammar.roles(tokens),
): SignGroup[] {
  const groups: SignGroup[] = [];
  for (let i = 1; i < tokens.length; i++) {
    const { key, pos, start } = tokens[i];
    if (pos !== 'number' && !OPENING.has(key)) continue;
    const [before, role] = [tokens[i - 1], roles[i - 1]];
    if (isOutsideTerms(role) || role === 'hyphen' || role === 'ordinal' || grammar.labels.test(before.key))
      continue;
    const bracketed = pos !== 'number';
    if (
      !bracketed &&
      (role === 'ambiguous' || before.pos === 'number' || grammar.bareLabels.test(before.key))
    )
      continue;
    const group = bracketed ? readBracketed(grammar, tokens, i) : readBare(grammar, tokens, i);
    if (!group || abbreviates(tokens, group)) continue;
    // "layer(s)"
    if (group.signs[0].sign === 's' && before.end === start) continue;
    groups.push(group);
    i = group.to;
  }
  return groups;
}
