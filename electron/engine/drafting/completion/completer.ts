import type { TermHit } from '../../../../shared/terms.ts';
import { textAt } from '../../../../shared/text.ts';
import { capitalise } from '../../matching/rewrite.ts';
import { english } from '../../languages/en/index.ts';
import type { Sources } from '../constituent-options.ts';
import {
  isFunctionWord,
  isMark,
  splitPieces,
  START,
  takesSpace,
  withoutCapital,
  wordsOf,
} from '../pieces.ts';
import type { DraftKind } from './clues.ts';
import { type CoverageTest, coverageTest } from './coverage.ts';
import { DraftCursor } from './draft-cursor.ts';
import { Forecast, type Guess } from './forecast.ts';
import { endsInLoop, repeatsRun } from './loops.ts';
import { planSource } from './plan.ts';
import { Progress } from './progress.ts';
import type { Script, Setting } from './setting.ts';

export interface SegmentKnowledge {
  source: string;
  terms: readonly TermHit[];
  scripts: readonly Script[];
  drafts: Partial<Record<DraftKind, string>>;
  /** The English keys that some term of the source must never get. */
  barred: ReadonlySet<string>;
}

/** Tuned on the text that the clues' weights are fitted on; bench/fit/offers.ts refits them. */
export const OFFER_WEIGHTS = {
  /**
   * One more word saves a key when it is right, and costs the whole offer when it is wrong. This is what it is taken
   * to be worth, in letters, before a word is begun, at its first letter, and later, when little is left to lose by waiting.
   */
  worthOfAWord: [0.75, 0.375, 0.125],
  worthOfASpace: [3, 0.5, 1],
  length: 0.5,
  /** What the words after the first are taken to add to its length. */
  sequel: 0.125,
};
const LONGEST_OFFER = 10;
const RIVALS = 4;
/** Below this, grey text is only a distraction. */
const LEAST_CHANCE = 0.03;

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

/** The words that a draft writes with a capital inside a sentence: names. */
const namesIn = (draft = '') =>
  splitPieces(draft)
    .filter((piece, i, all) => i > 0 && !isMark(all[i - 1].word) && textAt(draft, piece) !== piece.word)
    .map((piece) => [piece.word, textAt(draft, piece)] as const);

/** A word that may come next. `reach` adds the chances of the longer words that start with it. */
interface Offer extends Guess {
  text: string;
  reach: number;
}

const reachOf = (guesses: readonly Guess[], word: string) =>
  guesses.reduce((sum, other) => sum + (other.word.startsWith(word) ? other.probability : 0), 0);

/** Makes an offer meet the text after the caret with one space, or with none before a mark. */
function joined(offer: string, following: string): string {
  if (!offer.trim() || !following) return offer;
  return offer.trimEnd() + (/^[\p{L}\d(«]/u.test(following) ? ' ' : '');
}

/** Completes the English of one source segment. It learns nothing from what it is asked. */
export class Completer {
  readonly start: Forecast;
  readonly #spellings: ReadonlyMap<string, string>;
  readonly #isSentence: boolean;
  readonly #isCovered: CoverageTest;

  constructor(sources: Sources, segment: SegmentKnowledge) {
    const { source, terms, scripts, drafts } = segment;
    const plan = planSource(sources, source, terms);
    const setting = {
      model: sources.memory,
      starterModel: sources.starter,
      plan,
      scripts,
      endsBarred: barredTest(segment),
    };
    const cursorOf = (draft?: string) => (draft?.trim() ? DraftCursor.of(draft) : undefined);
    this.start = new Forecast(setting, new Progress(plan), {
      own: cursorOf(drafts.own),
      outside: cursorOf(drafts.outside),
    });
    this.#spellings = new Map([...namesIn(drafts.outside), ...plan.spellings]);
    this.#isSentence = plan.items.at(-1)?.key !== ',';
    this.#isCovered = coverageTest(plan, scripts, this.start);
  }

  /** The text that Tab would add between `typed` and `following`, or nothing. */
  complete(typed: string, following = ''): string {
    const begun = BEGUN.exec(typed.slice(-80))?.[0] ?? '';
    const before = typed.slice(0, typed.length - begun.length);
    const typedSoFar = wordsOf(before).reduce((earlier, word) => earlier.after(word), this.start);
    const ahead = wordsOf(following);
    const forecast = ahead.length > 0 ? typedSoFar.before(following) : typedSoFar;
    const isSpaced = /\s$/.test(before);
    if (!begun && this.#isCovered(forecast, ahead, isSpaced)) return '';
    const last = forecast.progress.word(1);
    const plain = withoutCapital(`${begun}x`).slice(0, -1);
    const possible = [...new Set([plain, begun])]
      .flatMap((prefix) => forecast.guesses(prefix))
      .filter(({ word }) => !isSpaced || last === START || takesSpace(last, word))
      .filter(({ word }) => begun || this.#mayVolunteer(forecast, word))
      .sort((a, b) => b.probability - a.probability);
    // A capital inside a sentence begins a name.
    const isInside = plain !== begun && last !== START && last !== '.';
    const names = isInside ? possible.filter(({ word }) => this.#written(last, word).startsWith(begun)) : [];
    const share = names.reduce((sum, { probability }) => sum + probability, 0);
    const guesses =
      share > 0 ? names.map((name) => ({ ...name, probability: name.probability / share })) : possible;
    const offers = guesses.slice(0, RIVALS).map((guess): Offer => {
      const gap = !begun && !isSpaced && takesSpace(last, guess.word) ? ' ' : '';
      const text = gap + this.#written(last, guess.word).slice(begun.length);
      return { ...guess, text, reach: reachOf(guesses, guess.word) };
    });
    // A word that is already whole saves nothing by itself, and a letter nothing either.
    const worth = ({ probability, reach, text }: Offer) =>
      (text.length > 1 ? reach : probability) * (text.length + OFFER_WEIGHTS.sequel) ** OFFER_WEIGHTS.length;
    const best = offers.sort((a, b) => worth(b) - worth(a)).at(0);
    if (!best || best.reach < LEAST_CHANCE || best.word === ahead[0]) return '';
    // The caret is inside that very word.
    if (begun && /^[\p{L}\d]/u.test(following) && following.startsWith(best.text)) return '';
    return joined(this.#extend(forecast.after(best.word), best, Math.min(2, begun.length), ahead), following);
  }

  #written(last: string, word: string): string {
    const spelled = this.#spellings.get(word) ?? word;
    const opensSentence = last === '.' || (last === START && this.#isSentence);
    return opensSentence ? capitalise(spelled) : spelled;
  }

  /** With no letter of it typed, a word is offered only if that cannot go on for ever. */
  #mayVolunteer({ progress: { words }, clueReader }: Forecast, word: string): boolean {
    if (endsInLoop([...words, word])) return false;
    return isFunctionWord(word) || clueReader.isCalledFor(word) || !repeatsRun(words, word);
  }

  /** Adds the words that are sure enough, and then the space if a word is sure to follow. */
  #extend(from: Forecast, first: Offer, stage: number, ahead: readonly string[]): string {
    let [forecast, text] = [from, first.text];
    // Going on stakes the offer on the last word being whole: "device" is right for "devices", "device " is not.
    let whole = first.probability / first.reach;
    const isWorth = (chance: number, worth: number) =>
      whole * chance * worth > (1 - whole * chance) * (text.length - 1);
    for (let words = 1; words < LONGEST_OFFER && !this.#isCovered(forecast, ahead, true); words++) {
      const last = forecast.progress.word(1);
      const guesses = forecast.guesses('');
      if (last === '.' && text) break;
      const due = guesses.find(({ word }) => word === forecast.progress.nextOfChosenTerm);
      const next = due ?? guesses.find(({ word }) => this.#mayVolunteer(forecast, word));
      if (!next || next.word === ahead[0]) break;
      const reach = reachOf(guesses, next.word);
      if (!due && !isWorth(reach, OFFER_WEIGHTS.worthOfAWord[stage])) {
        const unspaced = guesses.reduce(
          (sum, { word, probability }) => sum + (takesSpace(last, word) ? 0 : probability),
          0,
        );
        return takesSpace(last, 'word') && isWorth(1 - unspaced, OFFER_WEIGHTS.worthOfASpace[stage])
          ? `${text} `
          : text;
      }
      text += (takesSpace(last, next.word) ? ' ' : '') + this.#written(last, next.word);
      forecast = forecast.after(next.word);
      whole = next.probability / reach;
    }
    return text;
  }
}
