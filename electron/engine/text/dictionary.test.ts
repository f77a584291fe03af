import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDictionary, writeDictionary } from './dictionary.ts';

const word = fc.string({ unit: fc.constantFrom(...'壳体板𠮷a'), minLength: 1, maxLength: 4 });

test('a dictionary answers as a map of its entries does', () => {
  fc.assert(
    fc.property(fc.dictionary(word, fc.array(word, { minLength: 1 })), fc.array(word), (entries, others) => {
      const dictionary = readDictionary(writeDictionary(Object.entries(entries)));
      expect([...dictionary.keys()]).toEqual(Object.keys(entries));
      for (const key of [...Object.keys(entries), ...others, '']) {
        expect(dictionary.has(key)).toBe(key in entries);
        expect(dictionary.glosses(key)).toEqual(entries[key] ?? []);
      }
    }),
    { seed: 1 },
  );
});
