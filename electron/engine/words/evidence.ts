import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { Token } from '../text/token.ts';
import { ClueBook, type Clues } from './clues.ts';
import type { Block, BundledWords, Run, TokenPair, WordKnowledge, WordStep } from './knowledge.ts';
import { findPhrase, wordsOf } from './phrases.ts';
import { remember } from './remember.ts';
import { soundMatcher } from './sounds.ts';
import { STRENGTH } from './weights.ts';

/** What the dictionaries and the user's decisions say of one pair of texts. */
export interface Evidence {
  /** A row for each source token and a column for each English one. */
  strengths: Float32Array;
  approved: Block[];
  barred: Block[];
}

const LONGEST_DICTIONARY_SPAN = 3;

/** The English tokens that answer to each form. Kept between pairs, because a large array is slow to make. */
const columns: (number[] | undefined)[] = [];

/** Lays clues over one English text. Only one may be open at a time. */
class Sheet {
  readonly strengths: Float32Array;
  readonly #forms: string[];
  readonly #used: number[] = [];

  constructor(book: ClueBook, { source, target }: TokenPair, byLemma: boolean) {
    this.strengths = new Float32Array(source.length * target.length);
    this.#forms = target.map(({ key }) => book.formOf(key));
    target.forEach(({ key, lemma }, j) => {
      this.#enter(book.formsOf(key), j);
      if (byLemma && lemma !== key) this.#enter(book.formsOf(lemma), j);
    });
  }

  #enter(forms: readonly number[], column: number): void {
    for (const form of forms) {
      while (columns.length <= form) columns.push(undefined);
      if (!columns[form]) this.#used.push(form);
      (columns[form] ??= []).push(column);
    }
  }

  raise(rows: Run, column: number, strength: number): void {
    for (let i = rows.start; i < rows.end; i++) {
      const at = i * this.#forms.length + column;
      if (strength > this.strengths[at]) this.strengths[at] = strength;
    }
  }

  add(rows: Run, { forms, strengths, phrases }: Clues, factor = 1): void {
    for (let k = 0; k < forms.length; k++) {
      const found = columns[forms[k]];
      if (found) for (const j of found) this.raise(rows, j, strengths[k] * factor);
    }
    for (const { first, words } of phrases) {
      if (!columns[first]) continue;
      for (const { start, end } of findPhrase(this.#forms, words))
        for (let j = start; j < end; j++) this.raise(rows, j, factor * STRENGTH.phrase * words.length);
    }
  }

  close(): void {
    for (const form of this.#used) columns[form] = undefined;
  }
}

const books = new WeakMap<BundledWords, ClueBook>();

export class EvidenceFinder {
  readonly #knowledge: WordKnowledge;
  readonly #without: readonly WordStep[];
  readonly #book: ClueBook;

  constructor(language: SourceLanguage, knowledge: WordKnowledge, without: readonly WordStep[] = []) {
    this.#knowledge = knowledge;
    this.#without = without;
    const kept = without.length === 0 && books.get(knowledge.bundled);
    this.#book = kept || new ClueBook(language, knowledge.bundled, without);
    if (without.length === 0) books.set(knowledge.bundled, this.#book);
  }

  readonly #workspaceClues = remember((key) => {
    const { approved, listed } = this.#knowledge.userTerms(key);
    return this.#book.cluesFrom([
      [[...approved, ...listed], 1],
      [
        this.#without.includes('synonyms') ? [] : this.#knowledge.userSynonymGlosses(key),
        STRENGTH.userSynonym,
      ],
      [this.#knowledge.leftoverGlosses?.(key) ?? [], STRENGTH.leftover],
    ]);
  });

  #addWord(sheet: Sheet, token: Token, row: Run, target: readonly Token[]): void {
    const { key, lemma, pos } = token;
    for (const word of lemma === key || this.#without.includes('lemmas') ? [key] : [key, lemma]) {
      sheet.add(row, this.#book.ofWord(word));
      sheet.add(row, this.#workspaceClues(word));
    }
    const likeness = pos !== 'function' && !this.#without.includes('sounds') && soundMatcher(token);
    if (!likeness) return;
    target.forEach((word, j) => {
      if (word.pos !== 'function') sheet.raise(row, j, STRENGTH.sound * likeness(word.key));
    });
  }

  /** Entries that start at one source token and go on over the next ones, and every decided pair. */
  #addEntries(sheet: Sheet, evidence: Evidence, { source, target }: TokenPair, start: number): void {
    const knowledge = this.#knowledge;
    let joined = '';
    let mayBeUserTerm = true;
    for (let end = start + 1; end <= source.length; end++) {
      const mayBeBundled = end - start <= LONGEST_DICTIONARY_SPAN && source[end - 1].pos !== 'punctuation';
      if (!mayBeUserTerm && !mayBeBundled) break;
      const run = { start, end };
      const isSpaced = /[a-z\d]$/.test(joined) && /^[a-z\d]/.test(source[end - 1].key);
      joined += isSpaced ? ` ${source[end - 1].key}` : source[end - 1].key;
      const glosses = end - start > 1 && mayBeBundled ? knowledge.bundled.glosses(joined) : [];
      if (glosses.length > 0) sheet.add(run, this.#book.cluesFrom([[glosses, 1]]), STRENGTH.span);
      mayBeUserTerm &&= knowledge.startsUserTerm(joined);
      if (!mayBeUserTerm) continue;
      const { approved, listed, barred } = knowledge.userTerms(joined);
      if (end - start > 1 && approved.length + listed.length > 0)
        sheet.add(run, this.#workspaceClues(joined), STRENGTH.span);
      if (approved.length + barred.size === 0) continue;
      const keys = target.map(({ key }) => english.singular(key));
      const blocks = (term: string) =>
        findPhrase(keys, wordsOf(term)).map((found) => ({ source: run, target: found }));
      evidence.approved.push(...approved.flatMap(blocks));
      evidence.barred.push(...[...barred].flatMap(blocks));
    }
  }

  find(pair: TokenPair): Evidence {
    const sheet = new Sheet(this.#book, pair, !this.#without.includes('lemmas'));
    const evidence: Evidence = { strengths: sheet.strengths, approved: [], barred: [] };
    try {
      pair.source.forEach((token, start) => {
        this.#addWord(sheet, token, { start, end: start + 1 }, pair.target);
        this.#addEntries(sheet, evidence, pair, start);
      });
    } finally {
      sheet.close();
    }
    return evidence;
  }
}
