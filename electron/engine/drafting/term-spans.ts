import { contains, overlaps, type Span } from '../../../shared/text.ts';
import { type Role, sourceGrammar, type TokenRange } from '../terms/grammar.ts';
import { findNounPhrases } from '../terms/noun-phrases.ts';
import { findPartNames } from '../terms/part-names.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Token } from '../text/token.ts';

/** A stored term at a place in the text: the user's own, from a glossary, or only mined. */
export interface KnownSpan extends Span {
  standing: 'own' | 'glossary' | 'learned';
}

export interface TermSpan extends Span {
  signs: string[];
  /** The user's own and glossary terms inside it. */
  within: Span[];
}

const NOMINAL = new Set<Role>(['word', 'ordinal', 'hyphen']);
const LONGEST_PHRASE = 6;
const longestFirst = (a: Span, b: Span) => b.end - b.start - (a.end - a.start) || a.start - b.start;

/** The text read once for all questions about its words. */
class Reading {
  readonly language: SourceLanguage;
  readonly tokens: readonly Token[];
  readonly roles: readonly Role[];
  readonly #starts: Map<number, number>;
  readonly #ends: Map<number, number>;

  constructor(language: SourceLanguage, tokens: readonly Token[]) {
    this.language = language;
    this.tokens = tokens;
    this.roles = sourceGrammar(language).roles(tokens);
    this.#starts = new Map(tokens.map(({ start }, i) => [start, i]));
    this.#ends = new Map(tokens.map(({ end }, i) => [end, i + 1]));
  }

  /** Undefined where the span cuts a word. */
  rangeOf({ start, end }: Span): TokenRange | undefined {
    const [from, to] = [this.#starts.get(start), this.#ends.get(end)];
    return from === undefined || to === undefined ? undefined : { from, to };
  }

  spanOf = ({ from, to }: TokenRange): Span => ({
    start: this.tokens[from].start,
    end: this.tokens[to - 1].end,
  });

  isNominal = (i: number) => NOMINAL.has(this.roles[i]) && this.tokens[i].pos !== 'function';

  /** After 所述 or 一种 a noun phrase starts, even with a word that is elsewhere a verb. */
  isAnnounced = (from: number) =>
    this.roles[from] === 'ordinal' ||
    this.language.matching.determiners.has(this.tokens[from - 1]?.key) ||
    this.language.terms.determiners.includes(this.tokens[from - 1]?.key);

  /** A verb, a particle or a lone character is no term, whatever was mined. */
  isTermLike(span: Span): boolean {
    const range = this.rangeOf(span);
    if (!range) return false;
    const { from, to } = range;
    if (this.language.drafting.verbMakers.includes(this.tokens[to]?.lemma)) return false;
    if (to - from > 1) return this.isNominal(to - 1) || this.roles[to - 1] === 'verb';
    const { key, pos } = this.tokens[from];
    if (this.isAnnounced(from)) return this.roles[from] === 'word' && /\P{ASCII}/u.test(key);
    return this.roles[from] === 'word' && pos === 'noun' && key.length > 1 && /\P{ASCII}/u.test(key);
  }

  /** The stretches of a phrase that can be trusted as terms: a verb stays only between nouns or before the last one. */
  *surePhrases({ from, to }: TokenRange): Generator<TokenRange> {
    if (this.isAnnounced(from) && to - from <= LONGEST_PHRASE) return yield { from, to };
    let start = from;
    for (let i = from; i <= to; i++) {
      const modifies = i + 1 < to && this.tokens[i + 1].key.length === 1 && this.isNominal(i + 1);
      if (i < to && (this.isNominal(i) || modifies)) continue;
      if (i > start) yield { from: start, to: i };
      start = i + 1;
    }
  }
}

/** Chooses the terms of a text, in order and never overlapping. A term that the user added is never lost. */
export function chooseTermSpans(
  language: SourceLanguage,
  tokens: readonly Token[],
  known: readonly KnownSpan[],
): TermSpan[] {
  const reading = new Reading(language, tokens);
  const grammar = sourceGrammar(language);
  const parts = findPartNames(grammar, tokens);
  const firm = known
    .filter(
      (span) =>
        span.standing === 'own' ||
        (span.standing === 'glossary' && (span.end - span.start > 2 || reading.isTermLike(span))),
    )
    .sort(longestFirst);
  const learned = known.filter((span) => span.standing === 'learned' && reading.isTermLike(span));
  const phrases = findNounPhrases(grammar, tokens, reading.roles)
    .flatMap((range) => [...reading.surePhrases(range)])
    .map(reading.spanOf)
    .filter((span) => reading.isTermLike(span));
  const words = tokens.filter((token) => reading.isTermLike(token));

  const chosen: Span[] = [];
  function choose(spans: readonly Span[]): void {
    for (const { start, end } of spans) {
      const span = { start, end };
      const cutsFirmTerm = (term: Span) =>
        overlaps(term, span) && !contains(span, term) && !contains(term, span);
      const isFree = !chosen.some((other) => overlaps(other, span));
      if (
        isFree &&
        (firm.some((term) => term.start === start && term.end === end) || !firm.some(cutsFirmTerm))
      )
        chosen.push(span);
    }
  }
  // A known term that ends at a sign settles where the part's name starts.
  choose(firm.filter((term) => parts.some(({ name }) => contains(term, name))));
  choose(parts.map(({ name }) => name).filter((name) => !firm.some((term) => contains(term, name))));
  const unseen = phrases.filter((phrase) => {
    const { from } = reading.rangeOf(phrase)!;
    return reading.isAnnounced(from) || !firm.some((term) => overlaps(term, phrase));
  });
  choose([...firm, ...learned, ...unseen].sort(longestFirst));
  choose(words);

  return chosen
    .sort((a, b) => a.start - b.start)
    .map((span, i, all) => ({
      ...span,
      signs: parts.find(({ name }) => name.end === span.end)?.group.signs.map(({ sign }) => sign) ?? [],
      within: firm
        .filter(
          (term) => overlaps(term, span) && !contains(term, span) && !(i > 0 && overlaps(term, all[i - 1])),
        )
        .filter((term, _, inner) => !inner.some((other) => other !== term && contains(other, term)))
        .map(({ start, end }) => ({ start, end })),
    }));
}
