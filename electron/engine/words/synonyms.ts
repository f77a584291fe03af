import type { Dictionary } from '../text/dictionary.ts';

/** A gloss that more words share than this says little of any of them. */
const MOST_SHARERS = 40;
const MOST_SYNONYMS = 8;

interface Entry {
  word: string;
  glossCount: number;
}

/**
 * Words are synonyms where the dictionary gives them the same English. They are closer the more of their English
 * they share, and where they share a character too.
 */
export function deriveSynonyms(dictionary: Dictionary): (key: string) => string[] {
  const sharers = new Map<string, Entry[]>();
  for (const word of dictionary.keys()) {
    const glosses = dictionary.glosses(word);
    // With one gloss, a word would bring no English that its synonym lacks.
    if (glosses.length === 1) continue;
    const entry = { word, glossCount: glosses.length };
    for (const gloss of glosses) {
      const entries = sharers.get(gloss);
      if (entries) entries.push(entry);
      else sharers.set(gloss, [entry]);
    }
  }
  return (key) => {
    const shared = new Map<Entry, number>();
    for (const gloss of dictionary.glosses(key)) {
      const entries = sharers.get(gloss) ?? [];
      if (entries.length > MOST_SHARERS) continue;
      for (const entry of entries) shared.set(entry, (shared.get(entry) ?? 0) + 1);
    }
    const characters = [...key];
    const ranked: { word: string; closeness: number }[] = [];
    shared.forEach((count, { word, glossCount }) => {
      if (count === glossCount) return;
      const common = count + Number(characters.some((character) => word.includes(character)));
      ranked.push({ word, closeness: common ** 2 / glossCount });
    });
    return ranked
      .sort((a, b) => b.closeness - a.closeness)
      .slice(0, MOST_SYNONYMS)
      .map(({ word }) => word);
  };
}
