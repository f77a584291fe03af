import { remember } from '../../remember.ts';
import type { SoundGuess } from '../common/drafting.ts';
import { COMBINING_FORMS } from '../en/combining-forms.ts';
import { soundsOf } from './kana.ts';
import { costInPlace, LOAN_SPELLINGS, markedSpelling } from './loan-spellings.ts';

/** Costs are negative logarithms, set by judgement and by a trial on a dictionary's katakana. */
const COSTS = {
  word: 2,
  shortWord: 1.5,
  combiningForm: 1.1,
  mostOfSounds: 2.6,
  none: 3.6,
  noneBySound: 0.42,
};
const LONGEST_RUN = 40;
const BEAM = 4;

/** A line a word: its marked spelling, itself and the cost of its rarity. Sorted, the lines serve as a trie. */
export const writeSoundIndex = (rarities: ReadonlyMap<string, number>) =>
  [
    ...Array.from(rarities, ([word, rarity]) => [word, word, rarity + COSTS.word] as const),
    ...Array.from(COMBINING_FORMS, (form) => [form, `${form}+`, COSTS.combiningForm] as const),
  ]
    .map(([spelled, word, cost]) => `${markedSpelling(spelled)}\t${word}\t${cost.toFixed(1)}`)
    .sort()
    .join('\n');

type Range = [from: number, to: number];

/** Of lines that agree before `depth`, those that go on with `letters`. */
function narrow(lines: readonly string[], [from, to]: Range, depth: number, letters: string): Range {
  function firstFrom(code: number, at: number): number {
    let [low, high] = [from, to];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lines[middle].charCodeAt(at) < code) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  for (let i = 0; i < letters.length && from < to; i++) {
    from = firstFrom(letters.charCodeAt(i), depth + i);
    to = firstFrom(letters.charCodeAt(i) + 1, depth + i);
  }
  return [from, to];
}

interface Heard {
  english: string;
  cost: number;
}

const spellingsAt = remember((sounds) => LOAN_SPELLINGS.filter((rule) => sounds.startsWith(rule.sounds)));

/** The words that `sounds` may start with, by how many sounds they take. */
function wordsAtStart(lines: readonly string[], sounds: string): Map<number, Heard[]> {
  const found = new Map<number, Heard[]>();
  const cheapest = new Map<number, number>();
  function walk(at: number, range: Range, depth: number, cost: number): void {
    const state = (range[0] * 64 + depth) * 256 + at;
    if (cost > COSTS.mostOfSounds || cost >= (cheapest.get(state) ?? Infinity)) return;
    cheapest.set(state, cost);
    for (let i = range[0]; i < range[1] && lines[i][depth] === '\t'; i++) {
      const [, english, rarity] = lines[i].split('\t');
      found.set(at, [...(found.get(at) ?? []), { english, cost: cost + Number(rarity) }]);
    }
    for (const rule of spellingsAt(sounds.slice(at, at + 4))) {
      const next = narrow(lines, range, depth, rule.letters);
      if (next[0] === next[1]) continue;
      const added = rule.cost + costInPlace(rule, sounds[at - 1], lines[next[0]][depth - 1]);
      walk(at + rule.sounds.length, next, depth + rule.letters.length, cost + added);
    }
  }
  walk(0, [0, lines.length], 0, 0);
  return found;
}

const best = (heard: Heard[]) =>
  heard
    .sort((a, b) => a.cost - b.cost)
    .filter(({ english }, i) => heard.findIndex((other) => other.english === english) === i)
    .slice(0, BEAM);

/** Reads katakana as one English word or several, likeliest first; as none where nothing sounds like it. */
export function loanwordReader(soundIndex: string): (katakana: string) => SoundGuess[] {
  const lines = soundIndex.split('\n');
  const readings: (katakana: string) => Heard[] = remember((katakana) => {
    const words = wordsAtStart(lines, soundsOf(katakana));
    const heard: Heard[] = [];
    for (let cut = 1; cut <= katakana.length; cut++) {
      const [first, rest] = [katakana.slice(0, cut), katakana.slice(cut)];
      if (/^[ァィゥェォャュョンッー]/.test(rest)) continue;
      for (const { english, cost } of best(words.get(soundsOf(first).length) ?? [])) {
        const isBound = english.endsWith('+');
        if (!isBound && cut === 1) continue;
        const own = cost + (cut < 3 && !isBound ? COSTS.shortWord : 0);
        if (!rest && !isBound) heard.push({ english, cost: own });
        for (const next of rest ? readings(rest) : [])
          heard.push({
            english: english.replace(/\+?$/, isBound ? '' : ' ') + next.english,
            cost: own + next.cost,
          });
      }
    }
    return best(heard);
  });
  return remember((katakana) => {
    if (katakana.length > LONGEST_RUN || !/^[ァ-ヴー]{2,}$/.test(katakana)) return [];
    const heard = readings(katakana);
    // A name or a Japanese word can be forced into English too, at a cost.
    const noneCost = COSTS.none + COSTS.noneBySound * soundsOf(katakana).length;
    const total = heard.reduce((sum, { cost }) => sum + Math.exp(-cost), Math.exp(-noneCost));
    return heard
      .filter(({ cost }) => cost < noneCost && cost < heard[0].cost + 1.5)
      .map(({ english, cost }) => ({ english, probability: Math.exp(-cost) / total }));
  });
}
