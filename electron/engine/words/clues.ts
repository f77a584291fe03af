import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { BundledWords, WordStep } from './knowledge.ts';
import { numberWords } from './numbers.ts';
import { wordsOf } from './phrases.ts';
import { remember } from './remember.ts';
import { stem } from './stem.ts';
import { STRENGTH } from './weights.ts';

/** The English that a source word or phrase points to. */
export interface Clues {
  /** English forms, by their numbers in the `ClueBook`, and how strongly each is meant, from 0 to 1. */
  forms: number[];
  strengths: number[];
  /** Its translations of several words, as forms. */
  phrases: { first: number; words: string[] }[];
}

export type WeighedGlosses = readonly (readonly [glosses: readonly string[], strength: number])[];

const NO_CLUES: Clues = { forms: [], strengths: [], phrases: [] };
const OPENING_LENGTH = 5;
const LONGEST_PART = 4;

/** What afghan and afghanistan share. */
const openings = (word: string) =>
  word.length >= OPENING_LENGTH && word[0] > '9' ? [`${word.slice(0, OPENING_LENGTH)}…`] : [];

/** Turns glosses into clues, and keeps those of the bundled dictionary. */
export class ClueBook {
  readonly #language: SourceLanguage;
  readonly #bundled: BundledWords;
  readonly #without: readonly WordStep[];
  readonly #numbers = new Map<string, number>();

  constructor(language: SourceLanguage, bundled: BundledWords, without: readonly WordStep[]) {
    this.#language = language;
    this.#bundled = bundled;
    this.#without = without;
  }

  /** The form in which two English words count as the same. */
  formOf(word: string): string {
    return this.#without.includes('lemmas') ? word : stem(english.singular(word) || word);
  }

  #numberOf(form: string): number {
    let number = this.#numbers.get(form);
    if (number === undefined) this.#numbers.set(form, (number = this.#numbers.size));
    return number;
  }

  #openingsOf(word: string): number[] {
    return this.#without.includes('lemmas') ? [] : openings(word).map((form) => this.#numberOf(form));
  }

  /** The forms that a word of the English text answers to. */
  readonly formsOf = remember((word) => [
    ...new Set([word, ...wordsOf(word)].map((part) => this.#numberOf(this.formOf(part)))),
    ...this.#openingsOf(word),
  ]);

  /** A gloss's forms with their shares of its strength, and its words where it is a phrase. */
  readonly #read = remember((gloss) => {
    const words = wordsOf(gloss);
    const meaningful = words.length > 1 ? words.filter((word) => !english.isStopWord(word)) : words;
    const share = words.length > 1 ? STRENGTH.wordOfGloss / meaningful.length : 1;
    const shares = meaningful.flatMap((word) => [
      [this.#numberOf(this.formOf(word)), share],
      ...this.#openingsOf(word).map((form) => [form, share * STRENGTH.opening]),
    ]);
    const forms = words.map((word) => this.formOf(word));
    return { shares, phrase: words.length > 1 && { first: this.#numberOf(forms[0]), words: forms } };
  });

  /** Only glosses of full strength are also looked for as whole phrases. */
  cluesFrom(groups: WeighedGlosses): Clues {
    if (groups.every(([glosses]) => glosses.length === 0)) return NO_CLUES;
    const strengths = new Map<number, number>();
    const phrases: Clues['phrases'] = [];
    for (const [glosses, strength] of groups) {
      for (const gloss of glosses) {
        const { shares, phrase } = this.#read(gloss);
        if (phrase && strength === 1) phrases.push(phrase);
        for (const [form, share] of shares)
          strengths.set(form, Math.max(strengths.get(form) ?? 0, share * strength));
      }
    }
    return { forms: [...strengths.keys()], strengths: [...strengths.values()], phrases };
  }

  /** A compound that the dictionary lacks, or has in other words, still says much by its parts. */
  #partsOf(key: string): WeighedGlosses {
    const characters = /\p{sc=Han}/u.test(key) ? [...key] : [];
    return characters.flatMap((_, start) =>
      Array.from(
        { length: Math.min(LONGEST_PART, characters.length - 1, characters.length - start) },
        (_, more) => [
          this.#bundled.glosses(characters.slice(start, start + more + 1).join('')),
          more === 0 ? STRENGTH.character : STRENGTH.part,
        ],
      ),
    );
  }

  /** All that speaks for a translation of one source word in any workspace. */
  readonly ofWord = remember((key) =>
    this.cluesFrom([
      [
        [
          key,
          ...numberWords(key),
          ...this.#language.words.grammarGlosses(key),
          ...this.#bundled.glosses(key),
        ],
        1,
      ],
      ...this.#partsOf(key),
      [this.#without.includes('synonyms') ? [] : this.#bundled.synonymGlosses(key), STRENGTH.synonym],
    ]),
  );
}
