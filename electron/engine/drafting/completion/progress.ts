import { isArticle } from '../../../../shared/articles.ts';
import { stem } from '../../words/stem.ts';
import { isFunctionWord, START } from '../pieces.ts';
import type { Phrase, Plan } from './plan.ts';
import type { SourceItem } from './source-items.ts';

/** A phrase whose first words are the last ones typed. */
export interface OpenPhrase {
  phrase: Phrase;
  typed: number;
  weight: number;
}

/** How much each kind of item stands in the way of those after it while it is untranslated. */
const BULK: Record<SourceItem['kind'], number> = { word: 1, latin: 1, sign: 0.7, function: 0.3, mark: 0.5 };
/** Set by judgement; bench/fit/offers.ts fits them. */
export const PROGRESS_WEIGHTS = {
  forward: 0.55,
  backward: 0.4,
  backwardStart: 0.45,
  leftmost: 0.6,
  anywhere: 0.04,
  unexplained: 0.002,
  unexplainedFunction: 0.04,
  reuse: 0.02,
};

/** How far the words typed so far have got through the source. */
export class Progress {
  /** For each item, the chance that it is still untranslated. */
  readonly open: Float32Array;
  /** How likely each item is to come next, by its distance from the last one translated, and from the start. */
  readonly near: Float32Array;
  readonly leftmost: Float32Array;
  /** How much of the source is left, in words. */
  readonly remaining: number;
  readonly words: readonly string[];
  readonly openPhrases: readonly OpenPhrase[];
  readonly #plan: Plan;
  readonly #position: number;

  constructor(
    plan: Plan,
    words: readonly string[] = [],
    open: Float32Array = new Float32Array(plan.items.length).fill(1),
    position = -1,
    openPhrases: readonly OpenPhrase[] = [],
  ) {
    this.#plan = plan;
    this.#position = position;
    this.words = words;
    this.open = open;
    this.openPhrases = openPhrases;
    const bulk = plan.items.map(({ kind }, i) => BULK[kind] * open[i]);
    this.near = new Float32Array(open.length);
    this.leftmost = new Float32Array(open.length);
    const { forward, backward, backwardStart, leftmost } = PROGRESS_WEIGHTS;
    for (let i = position + 1, passed = 0; i < open.length; passed += bulk[i++])
      this.near[i] = Math.exp(-forward * passed);
    for (let i = position, passed = 0; i >= 0; passed += bulk[i--])
      this.near[i] = backwardStart * Math.exp(-backward * passed);
    let passed = 0;
    for (let i = 0; i < open.length; passed += bulk[i++]) this.leftmost[i] = Math.exp(-leftmost * passed);
    this.remaining = passed;
  }

  /** The word `back` places from the end; the last is 1. */
  word = (back: number) => this.words.at(-back) ?? START;

  /** A term that the user chose is offered whole, with its sign. */
  get nextOfChosenTerm(): string | undefined {
    const open = this.openPhrases.find(({ phrase, weight }) => phrase.isChosen && weight > 0.5);
    return open?.phrase.words[open.typed];
  }

  /** The chance that none of a phrase's source has been translated. */
  isOpen({ from, to }: Phrase): number {
    let sum = 0;
    for (let i = from; i < to; i++) sum += this.open[i];
    return (sum / (to - from)) * (0.3 + 0.7 * this.open[from]) + PROGRESS_WEIGHTS.reuse;
  }

  /** The same place, with `words` counted as translated: they stand after the caret. */
  without(words: readonly string[]): Progress {
    const { open } = words.reduce<Progress>((progress, word) => progress.after(word), this);
    return new Progress(this.#plan, this.words, open, this.#position, this.openPhrases);
  }

  /** After one more word, which is shared among the items that it may translate. */
  after(word: string): Progress {
    const { anywhere, unexplained, unexplainedFunction, reuse } = PROGRESS_WEIGHTS;
    const continued = this.openPhrases.filter(({ phrase, typed }) => phrase.words[typed] === word);
    const isContinued = (item: number) =>
      continued.some(({ phrase }) => phrase.from <= item && item < phrase.to);
    const claims = Array.from(this.#plan.origins.get(stem(word)) ?? [], ([item, probability]) => {
      const isDue = isContinued(item)
        ? 2
        : (this.open[item] + reuse) * (this.near[item] + anywhere + this.leftmost[item] / 3);
      return { item, weight: probability * isDue };
    });
    const doubt = isFunctionWord(word) ? unexplainedFunction : unexplained;
    const total = claims.reduce((sum, { weight }) => sum + weight, doubt);
    const open = this.open.slice();
    let [position, best] = [this.#position, doubt];
    for (const { item, weight } of claims) {
      open[item] *= 1 - weight / total;
      if (weight > best) [position, best] = [item, weight];
    }
    // An article says little about where the translator is.
    if (isArticle(word)) position = this.#position;

    const started = this.#plan.phrases
      .filter(({ words }) => words[0] === word)
      .map((phrase) => ({
        phrase,
        typed: 0,
        weight:
          phrase.probability *
          this.isOpen(phrase) *
          (this.near[phrase.from] + this.leftmost[phrase.from] + anywhere),
      }));
    const openPhrases = [continued, started].flatMap((group) => {
      const sum = group.reduce((sum, { weight }) => sum + weight, 0.02);
      return group
        .filter(({ phrase, typed }) => typed + 1 < phrase.words.length)
        .map(({ phrase, typed, weight }) => ({ phrase, typed: typed + 1, weight: weight / sum }));
    });
    return new Progress(this.#plan, [...this.words, word], open, position, openPhrases);
  }
}
