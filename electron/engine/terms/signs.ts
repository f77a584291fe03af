import { type Span, textAt } from '../../../shared/text.ts';
import { isStep, OPENING_BRACKET, plainSign, readSignList, signEnd } from '../notation/signs.ts';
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

/** Without brackets, only the plainest forms are taken for signs. */
const BARE = /^(?![23]d$)[1-9]\d{0,3}[a-z]?'*$/;
const YEAR = /^(?:19[5-9]|20[0-4])\d$/;
const AFTER_QUANTITY = new Set(['%', '°', '~', '-', '×', '/', '±', '+', '=']);

/** Tokens as the folded text that `notation` reads, with the way back to them. */
class TokenText {
  readonly tokens: readonly Token[];
  readonly folded: string;
  readonly starts: number[];

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
    let folded = '';
    this.starts = tokens.map(({ key, start }, i) => {
      folded += i > 0 && tokens[i - 1].end < start ? ` ${key}` : key;
      return folded.length - key.length;
    });
    this.folded = folded;
  }

  /** The first token, from `from` on, that starts at `at` or later. */
  indexAt(at: number, from: number): number {
    while (from < this.starts.length && this.starts[from] < at) from++;
    return from;
  }

  signOf(from: number, to: number): Sign {
    let written = '';
    for (let i = from; i < to; i++) written += this.tokens[i].text;
    return { sign: plainSign(written), start: this.tokens[from].start, end: this.tokens[to - 1].end };
  }

  groupOf(signs: Sign[], bracketed: boolean, from: number, to: number): SignGroup {
    return { signs, bracketed, from, to, start: this.tokens[from].start, end: this.tokens[to - 1].end };
  }
}

function readBracketed(text: TokenText, from: number): SignGroup | undefined {
  let at = from;
  const isCapital = (place: number) =>
    /^\p{Lu}/u.test(text.tokens[(at = text.indexAt(place, at))].text.normalize('NFKC'));
  const list = readSignList(text.folded, text.starts[from], isCapital);
  if (!list || list.signs.some((sign) => isStep(textAt(text.folded, sign)))) return undefined;
  let to = from;
  const signs = list.signs.map(({ start, end }) => {
    const first = text.indexAt(start + 1, to) - 1;
    return text.signOf(first, (to = text.indexAt(end, first)));
  });
  to = text.indexAt(list.end, to);
  return text.groupOf(signs, true, from, to);
}

function readBare(grammar: Grammar, text: TokenText, from: number): SignGroup | undefined {
  const { tokens } = text;
  const signs: Sign[] = [];
  let end = from;
  for (let i = from; BARE.test(tokens[i]?.key ?? '') && !YEAR.test(tokens[i].key); i = end + 1) {
    const to = text.indexAt(signEnd(text.folded, text.starts[i]), i + 1);
    const [next, afterNext] = [tokens[to]?.key ?? '', tokens[to + 1]?.key ?? ''];
    const thousands = next === ',' && /^0\d\d$/.test(afterNext);
    if (thousands || AFTER_QUANTITY.has(next) || grammar.counters.test(next)) break;
    signs.push(text.signOf(i, to));
    end = to;
    if (!grammar.conjunctions.test(next)) break;
  }
  if (signs.length > 0) return text.groupOf(signs, false, from, end);
}

/** "user equipment (UE)" */
const abbreviates = (tokens: readonly Token[], { from, signs: [{ sign }] }: SignGroup) =>
  /^[A-Z]{2}$/.test(sign) &&
  sign.toLowerCase() === (tokens[from - 2]?.key[0] ?? '') + tokens[from - 1].key[0];

/**
 * The reference signs that follow a word: (10), （10a）, (1, 2), 12', and bare as in 層20 or layer 20.
 * Not step, figure, claim or formula numbers, quantities or years: `notation` reads them, and the words around decide.
 */
export function findSigns(
  grammar: Grammar,
  tokens: readonly Token[],
  roles: readonly Role[] = grammar.roles(tokens),
): SignGroup[] {
  const groups: SignGroup[] = [];
  let text: TokenText | undefined;
  for (let i = 1; i < tokens.length; i++) {
    const { key, pos, start } = tokens[i];
    if (pos !== 'number' && !(pos === 'punctuation' && OPENING_BRACKET.test(key))) continue;
    const [before, role] = [tokens[i - 1], roles[i - 1]];
    if (isOutsideTerms(role) || role === 'hyphen' || role === 'ordinal' || grammar.labels.test(before.key))
      continue;
    const bracketed = pos !== 'number';
    if (
      !bracketed &&
      (role === 'ambiguous' || before.pos === 'number' || grammar.bareLabels.test(before.key))
    )
      continue;
    text ??= new TokenText(tokens);
    const group = bracketed ? readBracketed(text, i) : readBare(grammar, text, i);
    if (!group || abbreviates(tokens, group)) continue;
    // "layer(s)"
    if (group.signs[0].sign === 's' && before.end === start) continue;
    groups.push(group);
    i = group.to;
  }
  return groups;
}
