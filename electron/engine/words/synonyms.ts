import type { Dictionary } from '../text/dictionary.ts';

/** A gloss that more words share than this says little of any of them. */
const MOST_SHARERS = 40;
const MOST_SYNONYMS = 12;

/** Words are synonyms where the dictionary gives them the same English; the more of it, the closer. */
export function deriveSynonyms(dictionary: Dictionary): (key: string) => string[] {
  const sharers = new Map<string, string[]>();
  for (const key of dictionary.keys()) {
    for (const gloss of dictionary.glosses(key)) {
      const words = sharers.get(gloss);
      if (words) words.push(key);
      else sharers.set(gloss, [key]);
    }
  }
  return (key) => {
    const shared = new Map<string, number>();
    for (const gloss of dictionary.glosses(key)) {
      const words = sharers.get(gloss)!;
      if (words.length > MOST_SHARERS) continue;
      for (const word of words) if (word !== key) shared.set(word, (shared.get(word) ?? 0) + 1);
    }
    return Array.from(shared, ([word, count]) => ({
      word,
      closeness:
        (count + Number([...word].some((part) => key.includes(part)))) ** 2 / dictionary.glosses(word).length,
    }))
      .sort((a, b) => b.closeness - a.closeness)
      .slice(0, MOST_SYNONYMS)
      .map(({ word }) => word);
  };
}
