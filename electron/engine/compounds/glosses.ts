import type { Dictionary } from '../text/dictionary.ts';
import { english } from '../languages/en/index.ts';
import { remember } from '../remember.ts';
import { englishWord } from '../words/stem.ts';

export const stemOf = (word: string) => englishWord(word).stem;

/** A dictionary read both ways, by English stems. */
export interface Glosses {
  /** The word's glosses, each as its stems joined by spaces; undefined for what is no word. */
  of(key: string): ReadonlySet<string> | undefined;
  /** The share of each character in the words that are glossed with this stem. */
  charactersOf(stem: string): ReadonlyMap<string, number> | undefined;
  /** The same for the familiar words that a long one is built from: "carbon" in "radiocarbon". */
  charactersInside(word: string): readonly ReadonlyMap<string, number>[];
  /** How much more often than not the character begins the words that it begins or ends, as a logarithm. */
  leaning(character: string): number;
}

const LONGEST_HEADWORD = 4;
/** By the number of words in the gloss: in a longer one, other words account for most characters. */
const GLOSS_WEIGHTS = [0, 1, 0.25, 0.08];

const SHORTEST_PIECE = 4;

export const stemsOf = (gloss: string) =>
  gloss
    .toLowerCase()
    .split(/[ -]/)
    .filter((word) => !english.isStopWord(word))
    .map(stemOf);

/** The stems of the longest known beginning and the longest known end of a word. */
function piecesOf(word: string, isKnown: (stem: string) => boolean): string[] {
  const cuts = Array.from({ length: word.length - 2 - SHORTEST_PIECE }, (_, i) => i + 3);
  const beginning = cuts.map((cut) => stemOf(word.slice(0, -cut))).find(isKnown);
  const end = cuts.map((cut) => stemOf(word.slice(cut))).find(isKnown);
  return [beginning, end].filter((stem): stem is string => stem !== undefined && stem !== stemOf(word));
}

export function indexGlosses(dictionary: Omit<Dictionary, 'startsKey'>): Glosses {
  const characters = new Map<string, Map<string, number>>();
  const [begun, ended] = [new Map<string, number>(), new Map<string, number>()];
  for (const key of dictionary.keys()) {
    if (key.length > LONGEST_HEADWORD) continue;
    begun.set(key[0], (begun.get(key[0]) ?? 0) + 1);
    ended.set(key.at(-1)!, (ended.get(key.at(-1)!) ?? 0) + 1);
    for (const stems of dictionary.glosses(key).map(stemsOf)) {
      if (stems.length >= GLOSS_WEIGHTS.length) continue;
      for (const stem of stems) {
        const shares = characters.get(stem) ?? new Map<string, number>();
        characters.set(stem, shares);
        for (const character of key)
          shares.set(character, (shares.get(character) ?? 0) + GLOSS_WEIGHTS[stems.length] / key.length);
      }
    }
  }
  for (const shares of characters.values()) {
    // The one that is added keeps a single stray gloss from looking certain.
    const total = shares.values().reduce((a, b) => a + b, 1);
    for (const [character, weight] of shares) shares.set(character, weight / total);
  }
  const stemmed = new Map<string, Set<string>>();
  return {
    of(key) {
      if (!stemmed.has(key) && dictionary.has(key))
        stemmed.set(key, new Set(dictionary.glosses(key).map((gloss) => stemsOf(gloss).join(' '))));
      return stemmed.get(key);
    },
    charactersOf: (stem) => characters.get(stem),
    charactersInside: remember((word) =>
      piecesOf(word, (stem) => characters.has(stem)).map((stem) => characters.get(stem)!),
    ),
    leaning: (character) => Math.log(((begun.get(character) ?? 0) + 2) / ((ended.get(character) ?? 0) + 2)),
  };
}

/** A character with this share of a word's characters is as good a sign of it as any. */
const TELLING_SHARE = 0.2;

/** From 0 to 1: how far the dictionary ties the characters of a Chinese key to any of these English stems. */
export function affinity(glosses: Glosses, key: string, stems: readonly string[]): number {
  const shares = stems.flatMap((stem) => glosses.charactersOf(stem) ?? []);
  const ties = Array.from(key, (character) => Math.max(0, ...shares.map((of) => of.get(character) ?? 0)));
  return ties.reduce((sum, share) => sum + Math.sqrt(Math.min(1, share / TELLING_SHARE)), 0) / ties.length;
}
