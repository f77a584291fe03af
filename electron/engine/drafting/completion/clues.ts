import { indefiniteArticle } from '../../../../shared/articles.ts';
import { hasCjk } from '../../text/scripts.ts';
import { stem } from '../../words/stem.ts';
import type { Counts, PhraseModel } from '../phrase-model.ts';
import { classOf, isMark, START } from '../pieces.ts';
import type { Plan } from './plan.ts';
import type { Progress } from './progress.ts';

/** A whole translation that may be what the translator is writing: a match, a template or an assembled draft. */
export interface Script {
  words: string[];
  /** 0 for an assembled draft, up to 1 for an exact match. */
  trust: number;
}

/** What speaks for a word coming next. The first ones are chances that the source gives it. */
export const CLUES = [
  'starts',
  'startsNear',
  'startsLeftmost',
  'startsAfterLast',
  'startsTerm',
  'startsCopy',
  'precedes',
  'continuesPhrase',
  'continuesTerm',
  'translates',
  'translatesNear',
  'languageModel',
  'frequency',
  'bigram',
  'inDraft',
  'inMatch',
  'typedBefore',
  'typedAfterSame',
  'repeatsLast',
  'wrongArticle',
  'endsEarly',
  'bias',
] as const;
export type Clue = (typeof CLUES)[number];
const AT = Object.fromEntries(CLUES.map((clue, i) => [clue, i])) as Record<Clue, number>;

const REACH = (
  [
    'startsNear',
    'startsLeftmost',
    'precedes',
    'continuesPhrase',
    'continuesTerm',
    'inDraft',
    'inMatch',
    'typedAfterSame',
  ] as const
).map((clue) => AT[clue]);

/** A chance below this says nothing. */
const FAINT = 0.004;
const DISCOUNT = 0.75;
const LONGEST_ECHO = 4;

/** Absolute discounting: what `counts` has seen, with the rest shared out as `lower` does. */
const smoothed = ({ total, of }: Counts, word: string, lower: number) =>
  total === 0 ? lower : (Math.max(0, (of.get(word) ?? 0) - DISCOUNT) + DISCOUNT * of.size * lower) / total;

/** The clues at one point of the typing. */
export class ClueReader {
  readonly afterOne: Counts;
  readonly afterTwo: Counts;
  readonly #fromSource = new Map<string, number[]>();
  readonly #model: PhraseModel;
  readonly #plan: Plan;
  readonly #progress: Progress;
  readonly #wordCount: number;

  constructor(model: PhraseModel, plan: Plan, scripts: readonly Script[], progress: Progress) {
    this.#model = model;
    this.#plan = plan;
    this.#progress = progress;
    this.#wordCount = model.wordCount();
    const last = classOf(progress.word(1));
    this.afterOne = model.afterOne(last);
    this.afterTwo = model.afterTwo(classOf(progress.word(2)), last);
    this.#readPhrases(last);
    for (const script of scripts)
      this.#echo(script.words, script.trust > 0 ? AT.inMatch : AT.inDraft, script.trust || 1);
    this.#echo(progress.words, AT.typedAfterSame, 1);
    for (const word of progress.words) this.#of(word)[AT.typedBefore] = 1;
  }

  /** The words that the source, the matches or the text so far speak for. */
  candidates(prefix: string): string[] {
    // With no letter to go by, a word that is far off and unlikely cannot win, and there are hundreds.
    const isInReach = (clues: number[]) => REACH.reduce((sum, clue) => sum + clues[clue], 0) > 3 * FAINT;
    const words: string[] = [];
    for (const [word, clues] of this.#fromSource)
      if (prefix ? word.startsWith(prefix) : isInReach(clues)) words.push(word);
    return words;
  }

  /** In the order of `CLUES`. */
  clues(word: string): number[] {
    const { open, near, remaining } = this.#progress;
    const clues = this.#fromSource.get(word)?.slice() ?? new Array<number>(CLUES.length).fill(0);
    for (const [item, probability] of this.#plan.origins.get(stem(word)) ?? []) {
      clues[AT.translates] += probability * open[item];
      clues[AT.translatesNear] += probability * open[item] * near[item];
    }
    for (let i = 0; i < AT.languageModel; i++) if (clues[i] > 0) clues[i] = Math.log1p(clues[i] / FAINT);

    const [kind, last] = [classOf(word), this.#progress.word(1)];
    const alone = (this.#model.frequency(kind) + 0.5) / this.#wordCount;
    const afterOne = smoothed(this.afterOne, kind, alone);
    clues[AT.frequency] = Math.log(alone);
    clues[AT.bigram] = Math.log(afterOne);
    clues[AT.languageModel] = Math.log(smoothed(this.afterTwo, kind, afterOne));
    clues[AT.repeatsLast] = Number(word === last || word === this.#progress.word(2));
    clues[AT.wrongArticle] = Number((last === 'a' || last === 'an') && indefiniteArticle(word) !== last);
    clues[AT.endsEarly] = isMark(word) ? Math.log1p(remaining) : 0;
    clues[AT.bias] = 1;
    return clues;
  }

  #of(word: string): number[] {
    let clues = this.#fromSource.get(word);
    if (!clues) this.#fromSource.set(word, (clues = new Array<number>(CLUES.length).fill(0)));
    return clues;
  }

  #readPhrases(last: string): void {
    const progress = this.#progress;
    for (const phrase of this.#plan.phrases) {
      const chance = phrase.probability * progress.isOpen(phrase);
      const near = chance * progress.near[phrase.from];
      const leftmost = chance * progress.leftmost[phrase.from];
      if (chance < FAINT) continue;
      const clues = this.#of(phrase.words[0]);
      clues[AT.starts] += chance;
      clues[AT.startsNear] += near;
      clues[AT.startsLeftmost] += leftmost;
      clues[AT.startsAfterLast] += (near + leftmost + chance / 10) * (phrase.before.get(last) ?? 0);
      if (phrase.kind === 'term') clues[AT.startsTerm] += near + leftmost;
      if (phrase.kind === 'copy') clues[AT.startsCopy] += near * near;
      if (near + leftmost < 10 * FAINT) continue;
      for (const [word, share] of phrase.before)
        if (word !== START && !word.includes('#')) this.#of(word)[AT.precedes] += (near + leftmost) * share;
    }
    for (const { phrase, typed, weight } of progress.openPhrases)
      this.#of(phrase.words[typed])[phrase.kind === 'term' ? AT.continuesTerm : AT.continuesPhrase] += weight;
  }

  /** Backs each word of `text` by how many of the last typed words stand before it there. */
  #echo(text: readonly string[], clue: number, trust: number): void {
    const progress = this.#progress;
    text.forEach((word, at) => {
      let same = 0;
      while (same < LONGEST_ECHO && same <= at && (text[at - same - 1] ?? START) === progress.word(same + 1))
        same++;
      if (same === 0 || '«»'.includes(word) || hasCjk(word)) return;
      const clues = this.#of(word);
      const isFromStart = same > at && clue === AT.inMatch;
      clues[clue] = Math.max(clues[clue], trust * (isFromStart ? 1 : same / LONGEST_ECHO));
    });
  }
}
