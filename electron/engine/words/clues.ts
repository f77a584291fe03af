import { english } from '../text/english.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { WordKnowledge } from './knowledge.ts';
import { numberWords } from './numbers.ts';
import { stem } from './stem.ts';
import { STRENGTH } from './weights.ts';

/** The English that a source word or phrase points to. */
export interface Clues {
  /** From 0 to 1, by stem and by `opening`. */
  words: Map<string, number>;
  /** The stems of its translations of several words. */
  phrases: string[][];
}

const OPENING_LENGTH = 5;
/** What afghan and afghanistan share; undefined for a short word. */
export const opening = (word: string) =>
  word.length >= OPENING_LENGTH && word[0] > '9' ? `${word.slice(0, OPENING_LENGTH)}…` : undefined;

/** The keys that the tokeniser would make of a gloss, without its hyphens. */
export const wordsOf = (gloss: string) => gloss.toLowerCase().match(/'s\b|[\p{L}\d]+(?:\.\d+)?/gu) ?? [];

function note({ words }: Clues, key: string | undefined, strength: number): void {
  if (key !== undefined && strength > (words.get(key) ?? 0)) words.set(key, strength);
}

function addGlosses(clues: Clues, glosses: readonly string[], strength: number, withPhrases = false): void {
  for (const gloss of glosses) {
    const words = wordsOf(gloss);
    if (words.length > 1 && withPhrases) clues.phrases.push(words.map(stem));
    const meaningful = words.length > 1 ? words.filter((word) => !english.isStopWord(word)) : words;
    const share = strength * (words.length > 1 ? STRENGTH.wordOfGloss / meaningful.length : 1);
    for (const word of meaningful) {
      note(clues, stem(word), share);
      note(clues, opening(word), share * STRENGTH.opening);
    }
  }
}

/** A compound that no dictionary has, or has in other words, still says much by its parts. */
function addParts(clues: Clues, knowledge: WordKnowledge, key: string): void {
  const characters = [...key];
  for (let start = 0; start < characters.length; start++) {
    for (
      let length = 1;
      length <= 4 && length < characters.length && start + length <= characters.length;
      length++
    ) {
      const part = characters.slice(start, start + length).join('');
      if (!/^\p{sc=Han}+$/u.test(part)) break;
      addGlosses(clues, knowledge.glosses(part), length === 1 ? STRENGTH.character : STRENGTH.part);
    }
  }
}

/** The clues that the dictionaries have for exactly this key. */
export function entryClues(glosses: readonly string[]): Clues {
  const clues: Clues = { words: new Map(), phrases: [] };
  addGlosses(clues, glosses, 1, true);
  return clues;
}

/** All that speaks for a translation of one source word. */
export function wordClues(language: SourceLanguage, knowledge: WordKnowledge, key: string): Clues {
  const { approved, listed } = knowledge.userTerms(key);
  const own = language.words.functionWords[key]?.split(', ') ?? [];
  const clues = entryClues([...approved, ...listed, ...own, ...knowledge.glosses(key)]);
  for (const word of [key, ...numberWords(key)]) note(clues, stem(word), 1);
  addParts(clues, knowledge, key);
  addGlosses(clues, knowledge.synonymGlosses(key), STRENGTH.synonym);
  return clues;
}
