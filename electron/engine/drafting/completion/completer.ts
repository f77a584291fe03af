import type { TermHit } from '../../../../shared/terms.ts';
import { capitalise } from '../../matching/rewrite.ts';
import { english } from '../../languages/en/index.ts';
import type { Sources } from '../constituent-options.ts';
import { START, takesSpace, withoutCapital, wordsOf } from '../pieces.ts';
import type { Script } from './clues.ts';
import { Forecast, type Guess, type Setting } from './forecast.ts';
import { planSource } from './plan.ts';
import { Progress } from './progress.ts';

export interface SegmentKnowledge {
  source: string;
  terms: readonly TermHit[];
  scripts: readonly Script[];
  /** The English keys that some term of the source must never get. */
  barred: ReadonlySet<string>;
}

/** Tuned on the reference sentences; bench/fit/offers.ts refits them. */
export const OFFER_WEIGHTS = {
  /**
   * One more word saves a key when it is right, and costs the whole offer when it is wrong. This is what it is taken
   * to be worth, in letters, before a word is begun, at its first letter, and later, when little is left to lose by waiting.
   */
  worthOfAWord: [6, 3, 1],
  worthOfASpace: [6, 4, 2],
  length: 0.5,
};
const LONGEST_OFFER = 10;
const RIVALS = 3;

/** The word or sign that is being typed. */
const BEGUN = /\((?:\d[^()]{0,20})?$|(?<![\p{L}\d])[\p{L}\d][\p{L}\d'’/-]*$/u;

/** A rejected "plate" does not bar "light guide plate" where that is the English for a term. */
function barredTest({ barred, terms }: SegmentKnowledge): Setting['endsBarred'] {
  if (barred.size === 0) return () => false;
  const offered = terms.flatMap(({ options }) =>
    options.slice(0, 1).map(({ target }) => ` ${english.key(target)} `),
  );
  const keys = [...barred].filter((key) => !offered.some((term) => term.includes(` ${key} `)));
  return (before, word) => {
    const ends = keys.filter((key) => key.endsWith(english.key(word).split(' ').at(-1) ?? word));
    if (ends.length === 0) return false;
    const typed = ` ${english.key([...before.slice(-LONGEST_OFFER), word].join(' '))}`;
    return ends.some((key) => typed.endsWith(` ${key}`));
  };
}

/** Completes the English of one source segment. It learns nothing from what it is asked. */
export class Completer {
  readonly start: Forecast;
  readonly #spellings: ReadonlyMap<string, string>;
  readonly #isSentence: boolean;

  constructor(sources: Sources, segment: SegmentKnowledge) {
    const plan = planSource(sources, segment.source, segment.terms);
    const setting = { model: sources.model, plan, scripts: segment.scripts, endsBarred: barredTest(segment) };
    this.start = new Forecast(setting, new Progress(plan));
    this.#spellings = plan.spellings;
    this.#isSentence = plan.items.at(-1)?.key !== ',';
  }

  /** The text that Tab would add to `typed`, or nothing. */
  complete(typed: string): string {
    const begun = BEGUN.exec(typed.slice(-80))?.[0] ?? '';
    const before = typed.slice(0, typed.length - begun.length);
    const forecast = wordsOf(before).reduce((earlier, word) => earlier.after(word), this.start);
    const last = forecast.progress.word(1);
    const isSpaced = /\s$/.test(before);
    const plain = withoutCapital(`${begun}x`).slice(0, -1);
    const prefixes = plain === begun ? [begun] : [plain, begun];
    const offers = prefixes
      .flatMap((prefix) => forecast.guesses(prefix))
      .filter(({ word }) => !isSpaced || last === START || takesSpace(last, word))
      .slice(0, RIVALS)
      .filter(({ probability }, _, [best]) => probability * 4 > best.probability)
      .map((guess) => {
        const gap = !begun && !isSpaced && takesSpace(last, guess.word) ? ' ' : '';
        return { ...guess, text: gap + this.#written(last, guess.word).slice(begun.length) };
      });
    const worth = ({ probability, text }: Guess & { text: string }) =>
      probability * (text.length + 1) ** OFFER_WEIGHTS.length;
    const best = offers.sort((a, b) => worth(b) - worth(a)).at(0);
    return best ? this.#extend(forecast.after(best.word), best.text, Math.min(2, begun.length)) : '';
  }

  #written(last: string, word: string): string {
    const spelled = this.#spellings.get(word) ?? word;
    const opensSentence = last === '.' || (last === START && this.#isSentence);
    return opensSentence ? capitalise(spelled) : spelled;
  }

  /** Adds the words that are sure enough, and then the space if a word is sure to follow. */
  #extend(from: Forecast, offer: string, stage: number): string {
    let [forecast, text] = [from, offer];
    const isWorth = (chance: number, worth: number) => chance * worth > (1 - chance) * text.length;
    for (let words = 1; words < LONGEST_OFFER; words++) {
      const last = forecast.progress.word(1);
      const guesses = forecast.guesses('');
      const isFinished = forecast.progress.remaining < 1.5 && /^[.,;:]$/.test(last);
      if (guesses.length === 0 || isFinished || (last === '.' && text)) break;
      const due = guesses.find(({ word }) => word === forecast.progress.nextOfChosenTerm);
      const { word, probability } = due ?? guesses[0];
      if (!due && !isWorth(probability, OFFER_WEIGHTS.worthOfAWord[stage])) {
        const spaced = guesses.reduce(
          (sum, next) => sum + (takesSpace(last, next.word) ? next.probability : 0),
          0,
        );
        return isWorth(spaced, OFFER_WEIGHTS.worthOfASpace[stage]) ? `${text} ` : text;
      }
      text += (takesSpace(last, word) ? ' ' : '') + this.#written(last, word);
      forecast = forecast.after(word);
    }
    return text;
  }
}
