import { stripTags } from '../../../../../shared/markup.ts';
import { type Span, textAt } from '../../../../../shared/text.ts';
import { narrow } from '../../../text/narrow.ts';
import type { Token } from '../../../text/token.ts';
import type { ParseInput, Sense } from '../../common/parsing.ts';
import { openWords, words, type Words } from '../../common/tree.ts';

const LONGEST_WORD = 20;

/** The kinds of choice that are often wrong. Each is a clue to the draft's confidence. */
export type Doubt =
  /** A word that has no place in the English. */
  | 'stray'
  /** How far a list or a modifier extends. */
  | 'scope'
  /** Which predicate a word or a clause belongs to. */
  | 'reach'
  | 'preposition'
  /** Who does it, where the source does not say. */
  | 'voice'
  /** Grammar that is said word for word. */
  | 'literal'
  /** A line that must be joined to its neighbours by hand. */
  | 'line';

/** A segment's folded text and tokens, with the account of what has been said of them. */
export class Reader {
  readonly input: ParseInput;
  readonly text: string;
  readonly silent: Span[] = [];
  doubts: Partial<Record<Doubt, number>> = {};
  breaks = 0;
  readonly #tokens = new Map<number, Token>();
  readonly #ends = new Set<number>();

  constructor(input: ParseInput) {
    this.input = input;
    this.text = input.folded.text.replace(/(?<!\d),|,(?!\d)/g, '、');
    let at = 0;
    for (const token of input.tokens) {
      const start = input.folded.text.indexOf(token.key, at);
      at = start + token.key.length;
      const cut = this.#cutOf(token.key, start);
      if (token.key === 'なるほど') {
        this.#add({ ...token, start, end: start + 2, key: 'なる', lemma: 'なる', pos: 'verb' });
        this.#add({ ...token, start: start + 2, end: at, key: 'ほど', lemma: 'ほど', pos: 'function' });
      } else if (cut) {
        const [first, rest] = [token.key[0], token.key.slice(1)];
        this.#add({ ...token, start, end: start + 1, key: first, lemma: first, pos: cut.first });
        this.#add({
          ...token,
          start: start + 1,
          end: at,
          key: rest,
          lemma: cut.lemma ?? rest,
          pos: cut.rest,
        });
      } else this.#add({ ...token, start, end: at });
    }
  }

  /** For a token that must be cut after its first character: 連|通さ|れる, 1|つと, 3|では, 各|部, and に関する as a verb. */
  #cutOf(
    key: string,
    start: number,
  ): { first: Token['pos']; rest: Token['pos']; lemma?: string } | undefined {
    if (/^\p{sc=Han}(?:[さしす]|する|すれ)$/u.test(key) && this.#endsSuruNoun(start))
      return { first: 'noun', rest: 'verb', lemma: 'する' };
    // 筐|体内 is inside the 筐体.
    if (
      /^\p{sc=Han}[内上中間]$/u.test(key) &&
      start > 0 &&
      this.sense(this.text.slice(start - 1, start + 1), 'noun')
    )
      return { first: 'noun', rest: 'affix' };
    if (/^つ.$/.test(key) && /[\d一二三]/.test(this.text[start - 1] ?? ''))
      return { first: 'affix', rest: 'function' };
    if (/^[本個枚]\p{sc=Han}/u.test(key) && /[\d数]/.test(this.text[start - 1] ?? '') && !this.mainSense(key))
      return { first: 'affix', rest: 'noun' };
    if (/^で[はも]$/.test(key) && start > 0) return { first: 'function', rest: 'function' };
    if (/^各./.test(key) && !/^各[々種自]/.test(key) && !this.mainSense(key))
      return { first: 'affix', rest: 'noun' };
    return /^に関(?:する|し)$/.test(key) ? { first: 'function', rest: 'verb', lemma: '関する' } : undefined;
  }

  #add(token: Token): void {
    this.#tokens.set(token.start, token);
    this.#ends.add(token.end);
  }

  #endsSuruNoun(at: number): boolean {
    const pair = this.text.slice(at - 1, at + 1);
    return (
      /^\p{sc=Han}{2}$/u.test(pair) && (this.#tokens.has(at - 1) || this.sense(pair, 'verb') !== undefined)
    );
  }

  /** With its span in the folded text. */
  tokenAt = (start: number) => this.#tokens.get(start);
  endsToken = (end: number) => this.#ends.has(end);
  keyOf = (span: Span) => textAt(this.text, span).replaceAll(' ', '');
  original = ({ start, end }: Span) => (start < end ? this.input.folded.original(start, end) : undefined);
  written = (span: Span) =>
    span.start < span.end ? stripTags(textAt(this.input.source, this.original(span)!)) : '';
  say = (english: string, span: Span): Words => words(english, this.original(span));
  copy = (span: Span): Words => this.say(narrow(this.written(span)), span);
  leaveOpen = (span: Span): Words => openWords(this.written(span), this.original(span)!);

  doubt(kind: Doubt, amount = 1): void {
    this.doubts[kind] = (this.doubts[kind] ?? 0) + amount;
  }

  /** For grammar that leaves no English. */
  hush(span: Span | undefined): void {
    if (span && span.start < span.end) this.silent.push(this.original(span)!);
  }

  /** For words whose English is said elsewhere. */
  drop({ from }: Words): void {
    if (from) this.silent.push(from);
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp, start: number): (Span & { groups: RegExpExecArray }) | undefined {
    pattern.lastIndex = start;
    const groups = pattern.exec(this.text);
    return groups ? { start, end: pattern.lastIndex, groups } : undefined;
  }

  /** The longest key at `start` that ends with a token, and for which `find` has something. */
  longest<Value>(start: number, find: (key: string, end: number) => Value | undefined | false) {
    for (let end = Math.min(this.text.length, start + LONGEST_WORD); end > start; end--) {
      if (!this.#ends.has(end)) continue;
      const key = this.text.slice(start, end);
      const value = find(key, end);
      if (value !== undefined && value !== false) return { start, end, key, value };
    }
  }

  lookUp = <Value>(table: ReadonlyMap<string, Value>, start: number) =>
    this.longest(start, (key) => table.get(key));
  sense = (key: string, pos: Sense['pos']) => this.input.lexis.senses(key).find((sense) => sense.pos === pos);
  mainSense = (key: string): Sense | undefined => this.input.lexis.senses(key)[0];
}
