import { expect, it } from 'vitest';
import { formatMessage } from '../shared/message.ts';
import { catalogueEntries, usedTemplates } from './interface-text.ts';

const used = usedTemplates();
const entries = catalogueEntries();
const namesIn = (template) =>
  [
    ...new Set(Array.from(template.matchAll(/(?<!(?:one|other|=\d+) ?)\{(\w+)[,}]/g), ([, name]) => name)),
  ].sort();

it('has all the interface text, each once, and nothing else', () => {
  const translated = entries.map(([english]) => english);
  expect(used.size).toBeGreaterThan(100);
  expect([...used].filter((english) => !translated.includes(english))).toEqual([]);
  expect(translated.filter((english, i) => !used.has(english) || translated.indexOf(english) !== i)).toEqual(
    [],
  );
});

it('has three well-formed translations of each, with the same values in them', () => {
  for (const [english, translations] of entries) {
    const names = namesIn(english);
    expect(translations.map(namesIn), english).toEqual([names, names, names]);
    const values = Object.fromEntries(names.map((name) => [name, 2]));
    for (const template of [english, ...translations])
      expect(formatMessage({ template, values }).trim(), english).not.toBe('');
  }
});
