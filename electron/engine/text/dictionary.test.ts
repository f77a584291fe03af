import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDictionary, writeDictionary } from './dictionary.ts';

const word = fc.string({ unit: fc.constantFrom(...'壳体板𠮷a'), minLength: 1, maxLength: 4 });

test('a dictionary answers as a map of its entries does', () => {
  fc.assert(
    fc.property(fc.dictionary(word, fc.array(word)), fc.array(word), (entries, others) => {
      const dictionary = readDictionary(writeDictionary(Object.entries(entries)));
      expect([...dictionary.keys()]).toEqual(Object.keys(entries));
      for (const key of [...Object.keys(entries), ...others, '']) {
        expect(dictionary.has(key)).toBe(key in entries);
        expect(dictionary.glosses(key)).toEqual(entries[key] ?? []);
      }
      for (const key of Object.keys(entries))
        for (let length = 0; length <= key.length; length++)
          expect(dictionary.startsKey(key.slice(0, length))).toBe(true);
    }),
    { seed: 1 },
  );
});

test('few strings pass for the start of a key that are none', () => {
  const keys = Array.from({ length: 1000 }, (_, i) => String.fromCharCode(0x4e00 + i, 0x5000 + i));
  const dictionary = readDictionary(writeDictionary(keys.map((key) => [key, ['part']])));
  expect(keys.filter((key) => dictionary.startsKey(key + '板')).length).toBeLessThan(100);
});
