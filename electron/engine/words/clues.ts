import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { BundledWords, WordStep } from './knowledge.ts';
import { numberWords } from '../notation/number-words.ts';
import { wordsOf } from './phrases.ts';
import { remember } from '../remember.ts';
import { englishWord, numberOfStem, stem } from './stem.ts';
import { STRENGTH } from './weights.ts';

/** The English that a source word or phrase points to. Forms are stems and openings, by `numberOfStem`. */
export interface Clues {
  forms: number[];
  /** How strongly each form is meant, from 0 to 1. */
  strengths: number[];
  /** Its translations of several words. */
  phrases: number[][];
}

export const NO_CLUES: Clues = { forms: [], strengths: [], phrases: [] };

const OPENING_LENGTH = 5;
const LONGEST_PART = 4;

/** Keeps the strongest clue for each form. Only clues that keep their full strength keep their phrases. */
export function mergeClues(weighed: readonly (readonly [Clues, number])[]): Clues {
  const best = new Map<number, number>();
  const phrases: number[][] = [];
  for (const [clues, factor] of weighed) {
    for (let k = 0; k < clues.forms.length; k++) {
      const strength = clues.strengths[k] * factor;
      if (strength > (best.get(clues.forms[k]) ?? 0)) best.set(clues.forms[k], strength);
    }
    if (factor === 1) phrases.push(...clues.phrases);
  }
  return best.size + phrases.length === 0
    ? NO_CLUES
    : { forms: [...best.keys()], strengths: [...best.values()], phrases };
}

/** Turns glosses into clues, and keeps those of the bundled dictionary. */
export class ClueBook {
  readonly #language: SourceLanguage;
  readonly #bundled: BundledWords;
  readonly #byLemma: boolean;
  readonly #bySynonym: boolean;

  constructor(language: SourceLanguage, bundled: BundledWords, without: readonly WordStep[]) {
    this.#language = language;
    this.#bundled = bundled;
    this.#byLemma = !without.includes('lemmas');
    this.#bySynonym = !without.includes('synonyms');
  }

  /** A word's own form, then its opening if it is long: what afghan and afghanistan share. */
  readonly #formsOfWord = remember((word) => {
    if (!this.#byLemma) return [numberOfStem(word)];
    // Finding a singular is slow, and few glosses need it.
    const own = word.endsWith('s') ? englishWord(word).stemNumber : numberOfStem(stem(word));
    const isLong = word.length >= OPENING_LENGTH && !/^\d/.test(word);
    return isLong ? [own, numberOfStem(`${word.slice(0, OPENING_LENGTH)}…`)] : [own];
  });

  /** The forms that a token of the English answers to, its own first. */
  readonly formsOf = remember((key) => [
    ...new Set([key, ...wordsOf(key)].flatMap((word) => this.#formsOfWord(word))),
  ]);

  cluesOf(glosses: readonly string[]): Clues {
    if (glosses.length === 0) return NO_CLUES;
    const clues: Clues = { forms: [], strengths: [], phrases: [] };
    for (const gloss of glosses) {
      const words = wordsOf(gloss);
      const isPhrase = words.length > 1;
      if (isPhrase) clues.phrases.push(words.map((word) => this.#formsOfWord(word)[0]));
      const meaningful = isPhrase ? words.filter((word) => !english.isStopWord(word)) : words;
      const share = isPhrase ? STRENGTH.wordOfGloss / meaningful.length : 1;
      for (const word of meaningful) {
        this.#formsOfWord(word).forEach((form, isOpening) => {
          clues.forms.push(form);
          clues.strengths.push(isOpening ? share * STRENGTH.opening : share);
        });
      }
    }
    return clues;
  }

  /** What the dictionary says of exactly this key. */
  readonly ofEntry = remember((key) =>
    this.cluesOf([...this.#language.words.grammarGlosses(key), ...this.#bundled.glosses(key)]),
  );

  /** As `ofEntry`, for a key that is seldom one: remembering all the misses would crowd out the entries. */
  ofRareEntry(key: string): Clues {
    const isEntry = this.#bundled.glosses(key).length + this.#language.words.grammarGlosses(key).length > 0;
    return isEntry ? this.ofEntry(key) : NO_CLUES;
  }

  /** A compound that the dictionary lacks, or has in other words, still says much by its parts. */
  #ofParts(key: string): [Clues, number][] {
    const characters = /\p{sc=Han}/u.test(key) ? [...key] : [];
    const parts: [Clues, number][] = [];
    for (let length = 1; length <= LONGEST_PART && length < characters.length; length++) {
      for (let start = 0; start + length <= characters.length; start++) {
        const part = characters.slice(start, start + length).join('');
        parts.push([this.ofEntry(part), length === 1 ? STRENGTH.character : STRENGTH.part]);
      }
    }
    return parts;
  }

  /** All that speaks for a translation of one source word in any workspace. */
  readonly ofWord = remember((key) =>
    mergeClues([
      [this.cluesOf([key, ...numberWords(key)]), 1],
      [this.ofEntry(key), 1],
      ...this.#ofParts(key),
      ...(this.#bySynonym ? this.#bundled.synonyms(key) : []).map(
        (synonym) => [this.ofEntry(synonym), STRENGTH.synonym] as const,
      ),
    ]),
  );
}
