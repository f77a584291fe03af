import { openSlot } from '../../../shared/markup.ts';
import type { Span } from '../../../shared/text.ts';
import { capitalise, type Rewritten, type Translate } from '../matching/rewrite.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { boundMarks } from '../sentences/split.ts';
import { hasCjk } from '../text/scripts.ts';
import type { Token } from '../text/token.ts';
import { narrow } from '../text/narrow.ts';
import { type Filler, findFillers, plainText, UNLIKELY, type Wording } from './fillers.ts';
import { fill, type Fit, fitsFrom, type TemplateStore } from './fit.ts';
import { withoutIdleCommas } from './pattern.ts';

/** One clause, or several that one template covers, with its draft. The span is in the source. */
export interface DraftedClause extends Span, TokenRange {
  /** The English of the word that ties it to the clause before, with its space. */
  connective: string;
  /** The templates that match, best first. */
  fits: Fit[];
}

/** A segment cut into clauses, each with the templates that match it. */
export class Assembly {
  readonly clauses: DraftedClause[];
  readonly #language: SourceLanguage;
  readonly #tokens: Token[];
  readonly #isBound: (at: number) => boolean;
  readonly #fillers: Map<number, Filler[]>;
  readonly #wording: Wording;

  /** `before` is text that the reader has met already, which decides between "a" and "the". */
  constructor(
    language: SourceLanguage,
    source: string,
    store: TemplateStore,
    translate: Translate,
    before = '',
  ) {
    const tokens = (this.#tokens = withoutIdleCommas(language, language.tokenize(source)));
    this.#language = language;
    this.#isBound = boundMarks(language, source);
    this.#fillers = findFillers(language, tokens);
    this.#wording = {
      translate,
      isKnown: (name, at) => (before + source.slice(0, tokens[at].start)).includes(name),
    };
    this.clauses = this.#cover(store);
  }

  /** Where the clauses that templates are mined from end, and after a lead-in too: a template may cover several. */
  #isMark(at: number): boolean {
    const { key, start } = this.#tokens[at];
    return this.#language.matching.clauseMarks.has(key) && !this.#isBound(start);
  }

  /** The way through the segment that leaves the fewest tokens without a template. */
  #cover(store: TemplateStore): DraftedClause[] {
    const tokens = this.#tokens;
    const inFiller = new Set(
      [...this.#fillers.values()].flat().flatMap(({ from, to }) => range(from + 1, to)),
    );
    const endsAt = (at: number) => at === tokens.length || this.#isMark(at);
    const search = { tokens, fillers: this.#fillers, store, endsAt };
    const best = new Array<{ worth: number; clauses: DraftedClause[] }>(tokens.length + 1);
    best[tokens.length] = { worth: 0, clauses: [] };
    for (let from = tokens.length - 1; from >= 0; from--) {
      if (this.#isMark(from)) best[from] = best[from + 1];
      if (this.#isMark(from) || (from > 0 && !this.#isMark(from - 1))) continue;
      const connective = this.#language.matching.connectives.get(tokens[from].key);
      const start = connective ? from + 1 : from;
      const consider = (to: number, fits: Fit[], opening = start) => {
        const isCovered =
          fits.length > 0 ||
          this.#fillers.get(opening)?.some((filler) => filler.to === to && filler.cost < UNLIKELY);
        const worth =
          best[to].worth +
          (isCovered ? range(from, to).filter((at) => !this.#isMark(at)).length : 0) +
          (fits.at(0)?.merit ?? 0) / 100;
        if (best[from] && best[from].worth >= worth) return;
        const span = { start: tokens[from].start, end: tokens[to - 1].end };
        const clause = {
          ...span,
          from: opening,
          to,
          fits,
          connective: opening > from ? `${connective} ` : '',
        };
        best[from] = { worth, clauses: [clause, ...best[to].clauses] };
      };
      let end = from + 1;
      while (!endsAt(end) || inFiller.has(end)) end++;
      consider(end, []);
      for (const opening of new Set([from, start]))
        for (const [to, fits] of Map.groupBy(fitsFrom(search, opening), ({ to }) => to))
          consider(to, fits, opening);
    }
    return best[0].clauses;
  }

  /** The terms in the source's order, and the words between them left open. */
  #byTerms({ from, to }: TokenRange): string {
    const words: string[] = [];
    let open = from;
    const close = (end: number) => {
      const text = plainText(this.#tokens.slice(open, end));
      if (text) words.push(hasCjk(text) ? openSlot(text) : narrow(text).replace('、', ','));
    };
    for (let at = from; at < to; at++) {
      const fillers = (this.#fillers.get(at) ?? []).filter(
        (filler) => filler.to <= to && filler.cost < UNLIKELY,
      );
      if (fillers.length === 0) continue;
      const longest = fillers.reduce((a, b) => (b.to > a.to ? b : a));
      close(at);
      words.push(longest.word(this.#wording, 'a').text);
      at = (open = longest.to) - 1;
    }
    close(to);
    return words.join(' ');
  }

  /** One clause in English, by one of its templates or else by its terms. */
  word(clause: DraftedClause, fit: Fit | undefined = clause.fits[0]): Rewritten {
    return fit ? fill(fit, this.#wording) : { target: this.#byTerms(clause), filledSlots: [] };
  }

  /** The whole segment in English. `choice` picks another of the templates where there are several. */
  draft(startsSentence: boolean, choice = 0): Rewritten {
    const { clauseMarks } = this.#language.matching;
    const marks = (from: number, to: number) =>
      this.#tokens
        .slice(from, to)
        .map(({ key }) => clauseMarks.get(key) ?? '')
        .join('');
    const filledSlots: Span[] = [];
    let [target, done] = ['', 0];
    for (const clause of this.clauses) {
      target += marks(done, clause.from);
      const words = this.word(clause, clause.fits[choice]);
      const offset = target.length + clause.connective.length;
      filledSlots.push(
        ...words.filledSlots.map(({ start, end }) => ({ start: start + offset, end: end + offset })),
      );
      const isFirst = target ? /(?:[.!?\]] |\[)$/.test(target) : startsSentence;
      const text = (clause.connective + words.target).replace(/,? $/, '');
      target += isFirst ? capitalise(text) : text;
      done = clause.to;
    }
    return { target: (target + marks(done, this.#tokens.length)).trimEnd(), filledSlots };
  }

  /** Where a fit's slots are in the source. */
  slotSpans({ fillers }: Fit): Span[] {
    return fillers.map(({ from, to }) => ({
      start: this.#tokens[from].start,
      end: this.#tokens[to - 1].end,
    }));
  }
}

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
