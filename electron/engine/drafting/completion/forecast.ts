import { remember } from '../../remember.ts';
import type { Counts } from '../phrase-model.ts';
import { classOf, isFunctionWord, wordsOf } from '../pieces.ts';
import { CLUES, ClueReader, type Cursors } from './clues.ts';
import type { DraftCursor } from './draft-cursor.ts';
import type { Progress } from './progress.ts';
import type { Setting } from './setting.ts';
import { WEIGHTS } from './weights.ts';

export interface Guess {
  word: string;
  probability: number;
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
  readonly cursors: Cursors;
  readonly #setting: Setting;
  #clueReader: ClueReader | undefined;

  constructor(setting: Setting, progress: Progress, cursors: Cursors) {
    this.cursors = cursors;
    this.#setting = setting;
    this.progress = progress;
  }

  get clueReader(): ClueReader {
    return (this.#clueReader ??= new ClueReader(this.#setting, this.progress, this.cursors));
  }

  #moved(progress: Progress, move: (cursor: DraftCursor) => DraftCursor): Forecast {
    const { own, outside } = this.cursors;
    return new Forecast(this.#setting, progress, {
      own: own && move(own),
      outside: outside && move(outside),
    });
  }

  after: (word: string) => Forecast = remember(
    (word) => this.#moved(this.progress.after(word), (cursor) => cursor.after(word)),
    BRANCHES_KEPT,
  );

  /** In the middle of a sentence: what stands after the caret needs no translating. */
  before: (following: string) => Forecast = remember((following) => {
    const words = wordsOf(following);
    return this.#moved(this.progress.without(words), (cursor) => cursor.without(words));
  }, 2);

  candidates(prefix: string): Set<string> {
    const { clueReader } = this;
    const contexts = clueReader.sequels.flatMap(({ afterTwo, afterOne, model }) => [
      afterTwo,
      afterOne,
      ...(prefix ? [model.withInitial(classOf(prefix))] : []),
    ]);
    const words = new Set(contexts.flatMap((counts) => commonest(counts, prefix)));
    for (const word of clueReader.candidates(prefix)) words.add(word);
    return words;
  }

  /** The next words that start with `prefix`, likeliest first. Their chances leave room for a word that nothing foretells. */
  guesses: (prefix: string) => Guess[] = remember((prefix) => {
    const guesses: Guess[] = [];
    let total = 1;
    for (const word of this.candidates(prefix)) {
      if (this.#setting.endsBarred(this.progress.words, word)) continue;
      const [clues, weights] = [
        this.clueReader.clues(word, prefix),
        isFunctionWord(word) ? FUNCTION : CONTENT,
      ];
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
