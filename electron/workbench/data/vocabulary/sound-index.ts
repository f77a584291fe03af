import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { loanwordReader, writeSoundIndex } from '../../../engine/languages/ja/loanwords.ts';
import { readLemmas } from '../../../formats/wordnet/wordnet.ts';
import { builtFile, compiledVocabulary } from './starter-files.ts';

/** What it costs to hear a word, by the best list that has it. */
const RARITY = {
  starter: 0.3,
  common: 1.2,
  spelled: 1.7,
  wordNet: 2.2,
  name: 2.4,
  derived: 0.7,
  byUses: 0.12,
};

/** By the spelling dictionary's flags. */
const ENDINGS = Object.entries({ G: 'ing', D: 'ed', R: 'er' });

/** The words of WordNet, the spelling dictionary and the starter vocabulary. */
function compile(): string {
  const rarities = new Map<string, number>();
  function add(word: string, rarity: number): void {
    if (/^(?:[A-Z][a-z]{3,}|[a-z]{2,})$/.test(word) && rarity < (rarities.get(word) ?? Infinity))
      rarities.set(word, rarity);
  }
  const speller = join(dirname(createRequire(import.meta.url).resolve('dictionary-en')), 'index.dic');
  const stems = [...readFileSync(speller, 'utf8').matchAll(/^([A-Za-z]+)(?:\/(\w+))?$/gm)];
  for (const [, word] of stems) add(word, /^[A-Z]/.test(word) ? RARITY.name : RARITY.spelled);
  const lemmas = readLemmas();
  for (const [word, uses] of lemmas) {
    const isName = !rarities.has(word) && rarities.has(word[0].toUpperCase() + word.slice(1));
    if (!isName) add(word, uses ? RARITY.common : RARITY.wordNet);
  }
  for (const line of compiledVocabulary().lines)
    for (const word of line.split('\t').slice(4, 7).join(' ').split(/[ |-]/)) add(word, RARITY.starter);
  for (const [word, uses] of lemmas)
    add(word, (rarities.get(word) ?? Infinity) - RARITY.byUses * Math.log1p(Math.min(uses, 50)));
  for (const [, word, flags = ''] of stems)
    for (const [flag, ending] of ENDINGS) {
      const stem = word.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, flag === 'G' ? 'y' : 'i');
      if (flags.includes(flag)) add(stem + ending, (rarities.get(word) ?? Infinity) + RARITY.derived);
    }
  return writeSoundIndex(rarities);
}

export const STARTER_SOUNDS = builtFile('sounds.tsv', compile);

let read: ReturnType<typeof loanwordReader> | undefined;

/** The English that katakana sounds like. */
export const englishBySound = (katakana: string) =>
  (read ??= loanwordReader(STARTER_SOUNDS.read()))(katakana);
