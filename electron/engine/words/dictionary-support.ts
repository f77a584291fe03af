import type { SourceLanguage } from '../languages/index.ts';
import { type TermIndex, termsFrom } from '../text/spot-terms.ts';
import type { Token } from '../text/token.ts';
import { ClueSheet } from './clue-sheet.ts';
import { ClueBook, type Clues, mergeClues, NO_CLUES } from './clues.ts';
import type { Block, BundledWords, TokenPair, UserTerms, WordKnowledge, WordStep } from './knowledge.ts';
import { findPhrase, wordsOf } from './phrases.ts';
import { remember } from '../remember.ts';
import { soundMatcher } from '../languages/ja/sounds.ts';
import { englishWord } from './stem.ts';
import { STRENGTH } from './weights.ts';

/** What the dictionaries and the user's decisions say of one pair of texts. */
export interface DictionarySupport {
  /** A row for each source token and a column for each English one. */
  strengths: Float64Array;
  approved: Block[];
  barred: Block[];
}

const books = new WeakMap<BundledWords, ClueBook>();

/** The noun before a number and its bracket, or -1. */
function nameBefore(tokens: readonly Token[], number: number): number {
  const name = tokens[number - 1]?.key === '(' ? number - 2 : number - 1;
  return tokens[name]?.pos === 'noun' ? name : -1;
}

function addSigns(sheet: ClueSheet, { source, target }: TokenPair, number: number): void {
  const row = nameBefore(source, number);
  if (row < 0) return;
  target.forEach(({ key }, j) => {
    const column = key === source[number].key ? nameBefore(target, j) : -1;
    if (column >= 0) sheet.raise(row, column, STRENGTH.sign);
  });
}

export class SupportFinder {
  readonly #language: SourceLanguage;
  readonly #knowledge: WordKnowledge;
  readonly #without: readonly WordStep[];
  readonly #book: ClueBook;

  constructor(language: SourceLanguage, knowledge: WordKnowledge, without: readonly WordStep[] = []) {
    this.#language = language;
    this.#knowledge = knowledge;
    this.#without = without;
    const kept = without.length === 0 && books.get(knowledge.bundled);
    this.#book = kept || new ClueBook(language, knowledge.bundled, without);
    if (without.length === 0) books.set(knowledge.bundled, this.#book);
  }

  readonly #entries: TermIndex<Clues> = {
    startsKey: () => true,
    find: (key) => {
      const clues = this.#book.ofRareEntry(key);
      return clues === NO_CLUES ? undefined : clues;
    },
  };

  readonly #userTerms: TermIndex<UserTerms> = {
    startsKey: (prefix) => this.#knowledge.startsUserTerm(prefix),
    find: (key) => this.#knowledge.userTerms(key),
  };

  #termClues(key: string): Clues {
    const { approved, listed } = this.#knowledge.userTerms(key);
    return this.#book.cluesOf([...approved, ...listed]);
  }

  readonly #lookUp = remember((key) => {
    const synonyms = this.#without.includes('synonyms') ? [] : this.#knowledge.userSynonymGlosses(key);
    return {
      bundled: this.#book.ofWord(key),
      own: mergeClues([
        [this.#termClues(key), 1],
        [this.#book.cluesOf(synonyms), STRENGTH.userSynonym],
        [this.#book.cluesOf(this.#knowledge.leftoverGlosses?.(key) ?? []), STRENGTH.leftover],
      ]),
      startsUserTerm: this.#knowledge.startsUserTerm(key),
    };
  });

  #addSounds(sheet: ClueSheet, row: number, token: Token, target: readonly Token[]): void {
    const likeness = token.pos !== 'function' && !this.#without.includes('sounds') && soundMatcher(token);
    if (!likeness) return;
    target.forEach((word, j) => {
      if (word.pos !== 'function') sheet.raise(row, j, STRENGTH.sound * likeness(word.key));
    });
  }

  /** Entries of the bundled dictionary that were cut into several tokens. */
  #addCutEntries(sheet: ClueSheet, source: readonly Token[], start: number): void {
    const last = Math.min(source.length, start + this.#language.words.longestCutEntry);
    let limit = start + 1;
    while (limit < last && source[limit].pos !== 'punctuation') limit++;
    if (limit === start + 1) return;
    for (const { to, term } of termsFrom(source, start, this.#entries, limit))
      if (to - start > 1) for (let row = start; row < to; row++) sheet.add(row, term, STRENGTH.span);
  }

  #addUserTerms(
    sheet: ClueSheet,
    evidence: DictionarySupport,
    { source, target }: TokenPair,
    start: number,
  ): void {
    for (const { to: end, key, term } of termsFrom(source, start, this.#userTerms)) {
      const { approved, listed, barred } = term;
      if (end - start > 1 && approved.length + listed.length > 0)
        for (let row = start; row < end; row++) sheet.add(row, this.#lookUp(key).own, STRENGTH.span);
      if (approved.length + barred.size === 0) continue;
      const words = target.map((token) => englishWord(token.key).singular);
      const blocksOf = (term: string) =>
        findPhrase(words, wordsOf(term), '-').map((run) => ({ source: { start, end }, target: run }));
      evidence.approved.push(...approved.flatMap(blocksOf));
      evidence.barred.push(...[...barred].flatMap(blocksOf));
    }
  }

  find(pair: TokenPair): DictionarySupport {
    const byLemma = !this.#without.includes('lemmas');
    const sheet = new ClueSheet(this.#book, pair, byLemma);
    const evidence: DictionarySupport = { strengths: sheet.strengths, approved: [], barred: [] };
    const addWord = (row: number, key: string) => {
      const word = this.#lookUp(key);
      sheet.add(row, word.bundled);
      sheet.add(row, word.own);
      return word;
    };
    try {
      pair.source.forEach((token, row) => {
        if (addWord(row, token.key).startsUserTerm) this.#addUserTerms(sheet, evidence, pair, row);
        if (byLemma && token.lemma !== token.key) addWord(row, token.lemma);
        if (token.pos === 'punctuation') return;
        if (token.pos === 'number') addSigns(sheet, pair, row);
        this.#addSounds(sheet, row, token, pair.target);
        this.#addCutEntries(sheet, pair.source, row);
      });
    } finally {
      sheet.close();
    }
    return evidence;
  }
}
