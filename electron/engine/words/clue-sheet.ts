import { floats } from '../small-arrays.ts';
import type { ClueBook, Clues } from './clues.ts';
import type { TokenPair } from './knowledge.ts';
import { findPhrase } from './phrases.ts';
import { STRENGTH } from './weights.ts';

/** For each form, where the open sheet's list of its columns starts, or 0. Kept, since it is long and mostly 0. */
let firstEntries = new Int32Array(1 << 16);

/** Lays clues over one English text. Close it before opening another. */
export class ClueSheet {
  /** A row for each source token and a column for each English one. */
  readonly strengths: Float64Array;
  readonly #ownForms: number[];
  readonly #hyphen: number;
  readonly #entries = [{ form: 0, column: 0, next: 0 }];

  constructor(book: ClueBook, { source, target }: TokenPair, byLemma: boolean) {
    this.strengths = floats(source.length * target.length);
    this.#hyphen = book.formsOf('-')[0];
    this.#ownForms = target.map(({ key, lemma }, column) => {
      const forms = book.formsOf(key);
      this.#enter(forms, column);
      if (byLemma && lemma !== key) this.#enter(book.formsOf(lemma), column);
      return forms[0];
    });
  }

  #enter(forms: readonly number[], column: number): void {
    for (const form of forms) {
      if (form >= firstEntries.length) {
        const longer = new Int32Array(2 * form);
        longer.set(firstEntries);
        firstEntries = longer;
      }
      firstEntries[form] = this.#entries.push({ form, column, next: firstEntries[form] }) - 1;
    }
  }

  raise(row: number, column: number, strength: number): void {
    const at = row * this.#ownForms.length + column;
    if (strength > this.strengths[at]) this.strengths[at] = strength;
  }

  add(row: number, { forms, strengths, phrases }: Clues, factor = 1): void {
    const first = firstEntries;
    for (let k = 0; k < forms.length; k++) {
      if (forms[k] >= first.length) continue;
      for (let entry = first[forms[k]]; entry > 0; entry = this.#entries[entry].next)
        this.raise(row, this.#entries[entry].column, strengths[k] * factor);
    }
    for (const phrase of phrases) {
      if (!first[phrase[0]]) continue;
      for (const { start, end } of findPhrase(this.#ownForms, phrase, this.#hyphen))
        for (let j = start; j < end; j++) this.raise(row, j, factor * STRENGTH.phrase * phrase.length);
    }
  }

  close(): void {
    for (const { form } of this.#entries) firstEntries[form] = 0;
  }
}
