import { addEntry } from '../electron/workbench/data/lexicon/entries.ts';
import { type Db, insert } from '../electron/workbench/store/db.ts';
import { write } from '../electron/workbench/store/write.ts';
import { createInventor, type Pair, seededRandom } from './invented-patents.ts';

const DOMAINS = ['A61B', 'B60R', 'C07D', 'F16K', 'F21V', 'G06F', 'G21C', 'H01F', 'H01L', 'Geology'];
const DICTIONARIES = 20;
const ENTRIES_A_WRITE = 200_000;
const SAMPLES = 200;

/**
 * Adds `size` invented entries in twenty dictionaries, and gives a sample of their pairs. Each entry has one of
 * `lengths` words: by default a term bank, most of it compounds.
 */
export function fillLexicon(db: Db, size: number, lengths = [1, 2, 2, 2, 2, 2, 2, 3, 3, 4]): Pair[] {
  const inventor = createInventor(6);
  const random = seededRandom(6);
  const pick = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const dictionaries = write(db, () =>
    Array.from({ length: DICTIONARIES }, (_, i) =>
      insert(db, 'INSERT INTO dictionaries (name) VALUES (?)', `Term bank ${i + 1}`),
    ),
  );
  // An import merges the repeats within a dictionary, so a common word has at most one entry in each.
  const lastDictionaryOf = new Map<string, number>();
  function newPairIn(dictionary: number): Pair {
    const pair = inventor.term(pick(lengths));
    if (lastDictionaryOf.get(pair.source) === dictionary) return newPairIn(dictionary);
    lastDictionaryOf.set(pair.source, dictionary);
    return pair;
  }
  const sample: Pair[] = [];
  for (let start = 0; start < size; start += ENTRIES_A_WRITE) {
    write(db, () => {
      for (let i = start; i < Math.min(size, start + ENTRIES_A_WRITE); i++) {
        const dictionary = dictionaries[Math.floor((DICTIONARIES * i) / size)];
        const pair = newPairIn(dictionary);
        const terms = [
          { lang: 'zh', text: pair.source, usage: 'preferred' },
          { lang: 'en', text: pair.target, usage: 'preferred' },
        ] as const;
        addEntry(db, { terms: [...terms], domains: [pick(DOMAINS)] }, dictionary);
        if (i % Math.ceil(size / SAMPLES) === 0) sample.push(pair);
      }
    });
  }
  return sample;
}
