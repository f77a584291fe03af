import { remember } from '../../remember.ts';
import type { Counts, PhraseModel } from '../phrase-model.ts';
import { classOf } from '../pieces.ts';
import { CLUES, ClueReader, type Script } from './clues.ts';
import type { Plan } from './plan.ts';
import { isFunctionWord, type Progress } from './progress.ts';
import { WEIGHTS } from './weights.ts';

export interface Guess {
  word: string;
  probability: number;
}

export interface Setting {
  model: PhraseModel;
  plan: Plan;
  scripts: readonly Script[];
  /** Whether the last of these words would finish a rejected or forbidden translation. */
  endsBarred(before: readonly string[], word: string): boolean;
}

const [CONTENT, FUNCTION] = [0, 1].map((column) => CLUES.map((clue) => WEIGHTS[clue][column]));
const FROM_EACH_CONTEXT = 12;
const BRANCHES_KEPT = 50;

const rankings = new WeakMap<Counts, string[]>();

/** The commonest outcomes that start with `prefix`. */
function commonest(counts: Counts, prefix: string): string[] {
  let ranking = rankings.get(counts);
  if (!ranking) {
    const words = [...counts.of].filter(([word]) => !word.includes('#'));
    rankings.set(counts, (ranking = words.sort((a, b) => b[1] - a[1]).map(([word]) => word)));
  }
  if (!prefix) return ranking.slice(0, FROM_EACH_CONTEXT);
  const found: string[] = [];
  for (let i = 0; i < ranking.length && found.length < FROM_EACH_CONTEXT; i++)
    if (ranking[i].startsWith(prefix)) found.push(ranking[i]);
  return found;
}

/** What may follow some typed words. Forecasts form a tree, so typing on reuses all that was worked out. */
export class Forecast {
  readonly progress: Progress;
  readonly #setting: Setting;
  #clueReader: ClueReader | undefined;

  constructor(setting: Setting, progress: Progress) {
    this.#setting = setting;
    this.progress = progress;
  }

  get clueReader(): ClueReader {
    const { model, plan, scripts } = this.#setting;
    return (this.#clueReader ??= new ClueReader(model, plan, scripts, this.progress));
  }

  after: (word: string) => Forecast = remember(
    (word) => new Forecast(this.#setting, this.progress.after(word)),
    BRANCHES_KEPT,
  );

  candidates(prefix: string): Set<string> {
    const { clueReader } = this;
    const contexts = [clueReader.afterTwo, clueReader.afterOne];
    if (prefix) contexts.push(this.#setting.model.withInitial(classOf(prefix)));
    const words = new Set(contexts.flatMap((counts) => commonest(counts, prefix)));
    for (const word of clueReader.candidates(prefix)) words.add(word);
    return words;
  }

  /** The next words that start with `prefix`, likeliest first. */
  guesses: (prefix: string) => Guess[] = remember((prefix) => {
    const guesses: Guess[] = [];
    let total = 0;
    for (const word of this.candidates(prefix)) {
      if (this.#setting.endsBarred(this.progress.words, word)) continue;
      const [clues, weights] = [this.clueReader.clues(word), isFunctionWord(word) ? FUNCTION : CONTENT];
      let score = 0;
      for (let i = 0; i < clues.length; i++) score += clues[i] * weights[i];
      const odds = Math.exp(score);
      guesses.push({ word, probability: odds });
      total += odds;
    }
    for (const guess of guesses) guess.probability /= total;
    return guesses.sort((a, b) => b.probability - a.probability);
  }, BRANCHES_KEPT);
}
