import { readDictionary, writeDictionary } from '../text/dictionary.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { TokenPair, WordKnowledge } from './knowledge.ts';
import { deriveSynonyms } from './synonyms.ts';
import { describeWords } from './tokenised.ts';

// Fixtures for tests.

/** Knows these entries and nothing else. */
export function knowledgeOf(entries: Record<string, string[]>): WordKnowledge {
  const dictionary = readDictionary(writeDictionary(Object.entries(entries)));
  return {
    bundled: { glosses: (key) => dictionary.glosses(key), synonyms: deriveSynonyms(dictionary) },
    userTerms: () => ({ approved: [], listed: [], barred: new Set() }),
    startsUserTerm: () => false,
    userSynonymGlosses: () => [],
  };
}

/** Of words that are parted by spaces on both sides. */
export const pairOf = (language: SourceLanguage, source: string, target: string): TokenPair => ({
  source: describeWords(language, source.split(' '), ''),
  target: describeWords(english, target.split(' '), ' '),
});

export const linkedWords = ({ source, target }: TokenPair, links: readonly WordLink[]) =>
  links.map(([i, j]) => `${source[i].text}/${target[j].text}`);
