import { isArticle } from '../../../shared/articles.ts';
import type { TermHit, TermLink, TermOrigin } from '../../../shared/terms.ts';
import { overlaps, type Span } from '../../../shared/text.ts';
import { isOutsideTerms, type TokenRange } from './grammar.ts';
import { findNounPhrases, openRuns } from './noun-phrases.ts';
import type { ClauseHalf } from './clause-half.ts';
import { holds, keyOf, type MinedClause, spanOf } from './mined-clause.ts';
import { findSignPairs } from './sign-pairs.ts';
import { findSigns } from './signs.ts';
import { english } from '../languages/en/index.ts';
import type { WordProfile } from '../languages/common/words.ts';
import { findPhrase, wordsOf } from '../words/phrases.ts';
import type { DraftLink } from '../words/word-linker.ts';

/** A pair of terms that might be lit. */
export interface Proposal extends TermLink {
  targetKey: string;
  isApproved: boolean;
  /** Both terms stand before the same reference sign. */
  sharesSign: boolean;
  /** How many word links join the two. */
  support: number;
}

const GUESSES: TermOrigin[] = ['dictionary', 'starter', 'learned'];

function signsByPlace({ grammar, tokens, roles }: ClauseHalf): Map<number, string[]> {
  const groups = findSigns(grammar, tokens, roles);
  return new Map(groups.map(({ from, signs }) => [from, signs.map(({ sign }) => sign)]));
}

/** The three ways to find a term's English in one segment. */
export class TermProposer {
  readonly #profile: WordProfile;
  readonly #minedClause: MinedClause;
  readonly #links: readonly DraftLink[];
  readonly #signs: Record<'source' | 'target', Map<number, string[]>>;
  readonly #englishSigns: Set<string>;
  readonly #english: string[];

  constructor(profile: WordProfile, minedClause: MinedClause, links: readonly DraftLink[]) {
    this.#profile = profile;
    this.#minedClause = minedClause;
    this.#links = links;
    this.#signs = { source: signsByPlace(minedClause.source), target: signsByPlace(minedClause.target) };
    this.#englishSigns = new Set([...this.#signs.target.values()].flat());
    this.#english = minedClause.target.tokens.map(({ key }) => english.singular(key));
  }

  /** Nothing where the two stand before different signs, and so name different parts. */
  #propose(
    source: TokenRange,
    target: TokenRange,
    span = spanOf(this.#minedClause.source, source),
  ): Proposal[] {
    const [signs, otherSigns] = [this.#signs.source.get(source.to), this.#signs.target.get(target.to)];
    const sharesSign = signs?.some((sign) => otherSigns?.includes(sign)) ?? false;
    const isSlip = !signs?.some((sign) => this.#englishSigns.has(sign));
    if (signs && otherSigns && !sharesSign && !isSlip) return [];
    const support = this.#minedClause.source.links
      .slice(source.from, source.to)
      .flat()
      .filter((j) => holds(target, j)).length;
    const targetKey = keyOf(this.#minedClause.target, target);
    return [
      {
        source: span,
        target: spanOf(this.#minedClause.target, target),
        targetKey,
        isApproved: false,
        sharesSign,
        support,
      },
    ];
  }

  /** Where the English has the term, or ends in a beginning of it that has reached its last word. */
  #placesOf(englishKey: string): TokenRange[] {
    const phrase = wordsOf(englishKey);
    const isHalfTyped = phrase.length > 1 && phrase.at(-1)!.startsWith(this.#english.at(-1)!);
    const words = isHalfTyped ? this.#english.with(-1, phrase.at(-1)!) : this.#english;
    // A term with other marks in it (I/O port) is cut as the text is.
    const marked = /[^\p{L}\d -]/u.test(englishKey) && english.tokenize(englishKey).map(({ key }) => key);
    return findPhrase(words, marked || phrase, '-').map(({ start, end }) => ({ from: start, to: end }));
  }

  #rangeOf(span: Span): TokenRange {
    const { tokens } = this.#minedClause.source;
    const isInside = (token: Span) => overlaps(token, span);
    return { from: tokens.findIndex(isInside), to: tokens.findLastIndex(isInside) + 1 };
  }

  /** Wherever the English has a known translation. A guess needs a word link or a sign too. */
  known({ start, end, options }: TermHit): Proposal[] {
    const range = this.#rangeOf({ start, end });
    const terms = options.filter(
      ({ target, origin }) => !GUESSES.includes(origin) || !english.isStopWord(english.key(target)),
    );
    return terms.flatMap(({ target, origin }) =>
      this.#placesOf(english.key(target))
        .flatMap((place) => this.#propose(range, place, { start, end }))
        .filter(({ support, sharesSign }) => !GUESSES.includes(origin) || support > 0 || sharesSign)
        .map((proposal) => ({ ...proposal, isApproved: origin === 'approved' })),
    );
  }

  /** Every mention of the names that a reference sign has on the two sides. */
  bySigns(): Proposal[] {
    const { source, target } = this.#minedClause;
    const keys = source.tokens.map(({ key }) => key);
    // Many signs may have one name.
    const done = new Set<string>();
    return findSignPairs([this.#minedClause]).flatMap(({ places: [place] }) => {
      const { from, to } = place.source.range;
      const [name, englishKey] = [keys.slice(from, to), keyOf(target, place.target.range)];
      const pair = `${name.join(' ')}\t${englishKey}`;
      if (done.has(pair)) return [];
      done.add(pair);
      const others = this.#placesOf(englishKey);
      return findPhrase(keys, name, '').flatMap(({ start, end }) =>
        others.flatMap((other) => this.#propose({ from: start, to: end }, other)),
      );
    });
  }

  /** Whether a word has grounds for a partner, and none of its partners is in `range`. */
  #belongsElsewhere(side: 0 | 1, index: number, range: TokenRange): boolean {
    const own = this.#links.filter(({ link }) => link[side] === index);
    return own.some(({ grounded }) => grounded) && !own.some(({ link }) => holds(range, link[1 - side]));
  }

  #project(phrase: TokenRange, run: TokenRange): Proposal[] {
    const { source, target } = this.#minedClause;
    const inside = this.#links.filter(({ link: [i, j] }) => holds(run, i) && holds(phrase, j));
    const explained = inside.filter(({ grounded }) => grounded).map(({ link }) => link[1]);
    if (explained.length === 0) return [];
    // Source words whose English is still to come are drawn to what is there, but find it taken.
    const linked = inside
      .filter(({ link, grounded }) => grounded || !explained.includes(link[1]))
      .map(({ link }) => link[0]);
    const term = { from: Math.min(...linked), to: Math.max(...linked) + 1 };
    // A single character is mostly a piece of the name beside it; a longer word needs a link to join.
    const joins = (i: number) =>
      holds(run, i) &&
      source.roles[i] === 'word' &&
      source.tokens[i].pos === 'noun' &&
      source.tokens[i].key.length === 1 &&
      !this.#belongsElsewhere(0, i, phrase);
    while (joins(term.from - 1)) term.from--;
    while (joins(term.to)) term.to++;
    const words = { ...phrase };
    while (words.to > words.from && this.#belongsElsewhere(1, words.to - 1, term)) words.to--;
    for (let j = phrase.from; j < words.to; j++) if (this.#belongsElsewhere(1, j, term)) words.from = j + 1;
    const isEdge = (j: number) => target.roles[j] !== 'hyphen' && !isOutsideTerms(target.roles[j]);
    if (words.from >= words.to || !isEdge(words.from) || !isEdge(words.to - 1)) return [];
    const isNoun = words.to === phrase.to || target.tokens[words.to - 1].pos === 'noun';
    const span = spanOf(source, term);
    span.end -= this.#profile.locative?.exec(source.tokens[term.to - 1].key)?.[0].length ?? 0;
    return isNoun && span.end - span.start > 1 ? this.#propose(term, words, span) : [];
  }

  /** Each English noun phrase with the source words that are linked to it, less a last word that is only begun. */
  byWordLinks(): Proposal[] {
    const { source, target, lesson } = this.#minedClause;
    const last = target.tokens.length - 1;
    const isBegun =
      target.tokens[last].end === lesson.target.length &&
      !this.#links.some(({ link, grounded }) => grounded && link[1] === last);
    const runs = openRuns(source.roles);
    // The tagger takes a rare verb for a plural: "the spring abuts the plate".
    const isVerb = (j: number) => target.tokens[j].key.endsWith('s') && isArticle(this.#english[j + 1]);
    const roles = target.roles.map((role, j) => ((isBegun && j === last) || isVerb(j) ? 'break' : role));
    return findNounPhrases(target.grammar, target.tokens, roles).flatMap((phrase) => {
      const linked = target.links.slice(phrase.from, phrase.to).flat();
      return runs
        .filter((run) => linked.some((i) => holds(run, i)))
        .flatMap((run) => this.#project(phrase, run));
    });
  }
}
