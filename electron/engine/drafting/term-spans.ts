import { contains, overlaps, type Span } from '../../../shared/text.ts';
import type { WordClass } from '../../../shared/vocabulary.ts';
import { type Role, sourceGrammar, type TokenRange } from '../terms/grammar.ts';
import { findNounPhrases } from '../terms/noun-phrases.ts';
import { findPartNames } from '../terms/part-names.ts';
import { canStartTerm } from '../terms/whole-terms.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { hasCjk } from '../text/scripts.ts';
import { spotTerms } from '../text/spot-terms.ts';
import type { Token } from '../text/token.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import type { Sources } from './constituent-options.ts';
import type { PhraseModel } from './phrase-model.ts';

/** A stored term at a place in the text: the user's own, from a glossary, only mined, or listed in a vocabulary. */
export interface KnownSpan extends Span {
  standing: 'own' | 'glossary' | 'learned' | 'listed';
}

export interface TermSpan extends Span {
  signs: string[];
  /** The user's own and glossary terms inside it. */
  within: Span[];
  /** Its other words that are terms by themselves. */
  words: Span[];
}

const NOMINAL = new Set<Role>(['word', 'ordinal', 'hyphen']);
const NEVER_TERMS = new Set<WordClass | undefined>(['adverb', 'phrase']);
const LONGEST_PHRASE = 7;
const ENOUGH_USES = 8;
const [MOSTLY_OUTSIDE_TERMS, MOSTLY_IN_TERMS] = [0.2, 0.45];
const longestFirst = (a: Span, b: Span) => b.end - b.start - (a.end - a.start) || a.start - b.start;

/** The text read once for all questions about its words. */
class TermText {
  readonly language: SourceLanguage;
  readonly tokens: readonly Token[];
  readonly roles: readonly Role[];
  readonly #model: PhraseModel;
  readonly #vocabulary: Vocabulary;
  /** The starter vocabulary's nouns of two characters or more, which the tagger may take for anything. */
  readonly #nouns: TokenRange[];
  readonly #starts: Map<number, number>;
  readonly #ends: Map<number, number>;

  constructor({ language, memory, vocabulary }: Sources, tokens: readonly Token[]) {
    this.language = language;
    this.#model = memory;
    this.#vocabulary = vocabulary;
    this.tokens = tokens;
    const roles = sourceGrammar(language).roles(tokens);
    this.#nouns = spotTerms(tokens, {
      startsKey: vocabulary.startsKey,
      find: (key) => (key.length > 1 && this.#kindOf(key) === 'noun') || undefined,
    })
      .filter(({ from }) => roles[from] !== 'introducer' || tokens[from - 1]?.pos !== 'number')
      .filter(({ from, to }) => to - from > 1 || roles[from] === 'word' || roles[from] === 'verb');
    // The tagger takes most verbs for nouns. Before "the", "a" or "on" it is a verb: 記憶體儲存該資料.
    function takesObject(i: number): boolean {
      if (roles[i + 1] !== 'introducer') return false;
      const { key, pos } = tokens[i + 1];
      if (language.determiners.english.has(key) || language.determiners.outsideNames.has(key)) return true;
      const isJoint = language.terms.coordinators.has(key) || language.particles.linkers.includes(key);
      return pos === 'function' && !isJoint && vocabulary.senses(tokens[i].key)[0].frame?.at !== undefined;
    }
    this.roles = roles.map((role, i) => {
      if (role !== 'ordinal' && this.#isInNoun(i)) return 'word';
      const isVerb = language.terms.verbsInTerms && role === 'word' && this.#kindOf(tokens[i].key) === 'verb';
      return isVerb && takesObject(i) ? 'verb' : role;
    });
    this.#starts = new Map(tokens.map(({ start }, i) => [start, i]));
    this.#ends = new Map(tokens.map(({ end }, i) => [end, i + 1]));
  }

  #kindOf = (key: string) => this.#vocabulary.senses(key).at(0)?.pos;
  #isInNoun = (i: number) => this.#nouns.some(({ from, to }) => from <= i && i < to);

  /** The span as a whole term: with the negating prefix before it, or not at all. */
  whole(span: Span): Span[] {
    const from = this.tokens.findIndex(({ end }) => end > span.start);
    const [before, first] = [this.tokens[from - 1]?.text ?? '', this.tokens[from].text];
    const offset = before.length + span.start - this.tokens[from].start;
    if (canStartTerm(this.language, before + first, offset)) return [span];
    const isPrefix =
      this.language.drafting.negations.includes(this.tokens[from - 1]?.key) &&
      (this.tokens[from - 1].pos !== 'adverb' || this.isAnnounced(from - 1));
    return isPrefix ? [{ start: this.tokens[from - 1].start, end: span.end }] : [];
  }

  isNoun = (span: Span) =>
    (this.#kindOf(
      this.tokens
        .filter((token) => contains(span, token))
        .map(({ key }) => key)
        .join(''),
    ) ?? 'noun') === 'noun';

  joinsTwoTerms = (span: Span) =>
    this.tokens.some(
      (token, i) =>
        contains(span, token) && this.language.terms.coordinators.has(token.key) && !this.#isInNoun(i),
    );

  /** Undefined where the span cuts a word. */
  rangeOf({ start, end }: Span): TokenRange | undefined {
    const [from, to] = [this.#starts.get(start), this.#ends.get(end)];
    return from === undefined || to === undefined ? undefined : { from, to };
  }

  spanOf = ({ from, to }: TokenRange): Span => ({
    start: this.tokens[from].start,
    end: this.tokens[to - 1].end,
  });

  isNominal = (i: number) =>
    this.#isInNoun(i) ||
    this.roles[i] === 'hyphen' ||
    (NOMINAL.has(this.roles[i]) && this.tokens[i].pos !== 'function');

  /** After 所述 or 一种 a noun phrase starts, even with a word that is elsewhere a verb. */
  isAnnounced = (from: number) =>
    this.roles[from] === 'ordinal' ||
    this.language.determiners.english.has(this.tokens[from - 1]?.key) ||
    this.language.determiners.outsideNames.has(this.tokens[from - 1]?.key);

  /** A verb, a particle or a lone character is no term, whatever was mined. */
  isTermLike(span: Span): boolean {
    const range = this.rangeOf(span);
    if (!range) return false;
    const { from, to } = range;
    if (this.language.drafting.verbMakers.includes(this.tokens[to]?.lemma)) return false;
    if (!this.tokens.slice(from, to).some(({ key }) => hasCjk(key))) return false;
    if (this.#nouns.some((noun) => noun.from === from && noun.to === to)) return true;
    if (to - from > 1) return this.isNominal(to - 1) || this.roles[to - 1] === 'verb';
    const { key, pos } = this.tokens[from];
    if (this.roles[from] !== 'word') return false;
    if (this.isAnnounced(from)) return true;
    const share = this.#shareInTerms(key) ?? Number(!NEVER_TERMS.has(this.#kindOf(key)));
    // Particles set off a Japanese noun, so one character is enough: 穴, 軸.
    const isWord = key.length > 1 || (!this.language.terms.verbsInTerms && this.#kindOf(key) === 'noun');
    return pos === 'noun' && isWord && share > MOSTLY_OUTSIDE_TERMS;
  }

  /** How often the memory has translated a word as part of a noun phrase; undefined for a rare word. */
  #shareInTerms(key: string): number | undefined {
    let [inTerms, total] = [0, 0];
    for (const { count, places } of this.#model.renderings(this.language.code, key)) {
      inTerms += places.head + places.modifier;
      total += count;
    }
    return total < ENOUGH_USES ? undefined : inTerms / total;
  }

  /** Whether the word at `i` can be inside a term that runs on to `to`. */
  #belongs(i: number, from: number, to: number): boolean {
    const isShort = (at: number) => at >= from && at < to && this.tokens[at].key.length === 1;
    // A verb names a part when a suffix follows it (连接杆), or when it opens a phrase that was announced (所述驱动电机).
    if (i + 1 < to && isShort(i + 1) && this.isNominal(i + 1) && (i + 2 === to || isShort(i + 2)))
      return true;
    const opens = this.isAnnounced(from) && (i === from || this.roles[i - 1] === 'ordinal');
    if ((opens && i + 1 < to) || this.#isInNoun(i)) return true;
    const share = this.#shareInTerms(this.tokens[i].key);
    if (share !== undefined && this.roles[i] !== 'ordinal')
      return share > (this.isNominal(i) ? MOSTLY_OUTSIDE_TERMS : MOSTLY_IN_TERMS);
    // A lone character between two words is more often a verb than the tagger thinks (凹槽呈圆形).
    const isBetweenWords = isShort(i) && i > from && i + 1 < to && !isShort(i - 1) && !isShort(i + 1);
    return (
      this.isNominal(i) && !(isBetweenWords && this.roles[i] === 'word' && this.tokens[i].pos !== 'affix')
    );
  }

  /** The stretches of a noun phrase that can be trusted as terms. */
  *surePhrases({ from, to }: TokenRange): Generator<TokenRange> {
    for (let start = from, i = from; i <= to; i++) {
      if (i < to && this.#belongs(i, from, to)) continue;
      if (i > start && i - start <= LONGEST_PHRASE) yield { from: start, to: i };
      start = i + 1;
    }
  }
}

/** Chooses the terms of a text, in order and never overlapping. A term that the user added is never lost. */
export function chooseTermSpans(
  sources: Sources,
  tokens: readonly Token[],
  known: readonly KnownSpan[],
): TermSpan[] {
  const termText = new TermText(sources, tokens);
  const grammar = sourceGrammar(sources.language);
  const parts = findPartNames(grammar, tokens);
  const firm = known
    .filter(
      (span) =>
        span.standing === 'own' ||
        (span.standing === 'glossary' && (span.end - span.start > 2 || termText.isTermLike(span))),
    )
    .sort(longestFirst);
  const isWhole = (span: Span) => termText.isTermLike(span) && !termText.joinsTwoTerms(span);
  const learned = known.filter((span) => span.standing === 'learned' && isWhole(span));
  // Of a vocabulary's phrases and verbs that span several words, none is a term.
  const listed = known.filter((span) => span.standing === 'listed' && isWhole(span) && termText.isNoun(span));
  const phrases = findNounPhrases(grammar, tokens, termText.roles)
    .flatMap((range) => [...termText.surePhrases(range)])
    .map(termText.spanOf)
    .filter((span) => termText.isTermLike(span));
  const words = tokens.filter((token) => termText.isTermLike(token));

  const chosen: Span[] = [];
  function choose(spans: readonly Span[]): void {
    for (const { start, end } of spans.flatMap((span) => termText.whole(span))) {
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
    const { from } = termText.rangeOf(phrase)!;
    return termText.isAnnounced(from) || !firm.some((term) => overlaps(term, phrase));
  });
  choose([...firm, ...learned, ...listed, ...unseen, ...words].sort(longestFirst));

  return chosen
    .sort((a, b) => a.start - b.start)
    .map((span, i, all) => ({
      ...span,
      signs: parts.find(({ name }) => name.end === span.end)?.group.signs.map(({ sign }) => sign) ?? [],
      words: words
        .filter((word) => contains(span, word) && !contains(word, span) && termText.whole(word)[0] === word)
        .map(({ start, end }) => ({ start, end })),
      within: firm
        .filter(
          (term) => overlaps(term, span) && !contains(term, span) && !(i > 0 && overlaps(term, all[i - 1])),
        )
        .filter((term, _, inner) => !inner.some((other) => other !== term && contains(other, term)))
        .map(({ start, end }) => ({ start, end })),
    }));
}
