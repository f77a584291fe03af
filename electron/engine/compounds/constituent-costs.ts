import type { SourceLanguage } from '../languages/index.ts';
import { soundMatcher } from '../languages/ja/sounds.ts';
import { type Compound, joinKeys, type Link } from './compound.ts';
import { type Glosses, stemOf } from './glosses.ts';
import type { ConstituentCounts } from './constituent-counts.ts';

export interface ConstituentKnowledge {
  language: SourceLanguage;
  glosses: Glosses;
  counts: ConstituentCounts;
}

// These constants are set by judgement, from reading splits: there is no labelled set to fit them to.

/** The chance of a character about which nothing is known. */
const ANY_CHARACTER = 1 / 2000;
/** The chances of a part that the dictionary gives for the English, and of one in whose gloss the English stands. */
const GLOSSED = 0.1;
const IN_A_GLOSS = 0.002;
/** What is left of the second chance with each character past two, which the rest of the gloss may account for. */
const FURTHER_IN_A_GLOSS = 0.02;
/** The weight of what is known of a piece of an English word. */
const FROM_A_PIECE = 0.15;
/** How many counted parts, and counted characters, weigh as much as what was believed before counting. */
const PRIOR_PARTS = 4;
const PRIOR_CHARACTERS = 12;
/** How much likelier a dictionary word is than any string of its characters. */
const IS_A_WORD = 12;
/** The cost of a string that is no word and cuts through one (程圖 of 流程圖), or that begins with a mark. */
const RAGGED = 3;
/** The cost of each further character for a word of one or two letters, such as the o of o-xylene. */
const LONG_FOR_A_LETTER = 3;
/** The chance that one English word takes 1, 2, 3… characters; each further one halves it. */
const LENGTHS = [0.2, 0.55, 0.15, 0.06];
/** A long word that the dictionary lacks takes many characters; each one missing multiplies the chance by this. */
const TOO_SHORT = 0.08;
const LETTERS_A_CHARACTER = 5;
const LATIN = /^[\p{sc=Latin}\p{sc=Greek}\d]/u;

function lengthChance(characters: number, words: number): number {
  if (characters < words) return LENGTHS[0] / 2;
  const each = Math.round(characters / words);
  return (LENGTHS[each - 1] ?? LENGTHS.at(-1)! / 2 ** (each - LENGTHS.length)) / words;
}

/** P(atom | English word), for each word and atom. */
function unitChances(
  { language, glosses, counts }: ConstituentKnowledge,
  { atoms, words }: Compound,
): number[][] {
  const chinese = atoms.map(({ key }) => language.chineseKey(key));
  const latinStems = atoms.map(({ key }) => (LATIN.test(key) ? stemOf(key) : undefined));
  return words.map((word) => {
    const stem = stemOf(word.key);
    const [glossed, counted] = [glosses.charactersOf(stem), counts.characters.get(stem)];
    const inside = glosses.charactersInside(word.key);
    const copy = latinStems.indexOf(stem);
    const weight = counted ? counted.total / (counted.total + PRIOR_CHARACTERS) : 0;
    return atoms.map(({ key }, i) => {
      if (copy >= 0) return key === atoms[copy].key ? 1 : ANY_CHARACTER ** 2;
      if (latinStems[i] !== undefined && word.key.startsWith(key)) return 0.05;
      let believed = ANY_CHARACTER * (glossed ? 0.5 : 1) + 0.5 * (glossed?.get(chinese[i]) ?? 0);
      for (const shares of inside) believed += FROM_A_PIECE * (shares.get(chinese[i]) ?? 0);
      const seen = weight && (counted!.counts.get(key) ?? 0) / counted!.total;
      // However often a word was seen, it can still have a new translation.
      return 0.8 * weight * seen + (1 - 0.8 * weight) * believed;
    });
  });
}

function describeStretch(
  { language, glosses }: ConstituentKnowledge,
  { atoms }: Compound,
  from: number,
  to: number,
) {
  const key = joinKeys(atoms, from, to);
  const sounds = soundMatcher({ start: 0, end: 0, text: key, key, lemma: key, pos: 'noun' });
  const glossesOf = (text: string) => glosses.of(language.chineseKey(text));
  const own = glossesOf(key);
  const breaksWord = (cut: number) =>
    cut > 0 &&
    cut < atoms.length &&
    !atoms[cut].startsWord &&
    glossesOf(joinKeys(atoms, cut - 1, cut + 1)) !== undefined;
  const isRagged = !own && to - from > 1 && (atoms[from].isMark || breaksWord(from) || breaksWord(to));
  // A string that is no word seldom begins with a suffix (式鹽) or ends with a prefix (光學三).
  const leaning = (atom: number) => glosses.leaning(language.chineseKey(atoms[atom].key));
  const oddEnds =
    own || to - from === 1
      ? 0
      : (from > 0 ? Math.max(0, -leaning(from)) : 0) + (to < atoms.length ? Math.max(0, leaning(to - 1)) : 0);
  return { key, sounds, glosses: own, shapeCost: RAGGED * Number(isRagged) + oddEnds };
}

const hasWords = (gloss: string, stems: string) =>
  gloss.includes(stems) && ` ${gloss} `.includes(` ${stems} `);

/** A gloss that also has another word of the compound speaks for a longer part, not for this one. */
const standsIn = (gloss: string, stems: string, others: readonly string[]) =>
  hasWords(gloss, stems) && !others.some((other) => hasWords(gloss, other));

/**
 * The cost, -log P(source part | English part), of any link in one compound. The probability is the share of the
 * counted parts, smoothed by the dictionary, by sound, and by what each character is known to translate.
 */
export function constituentCosts(
  knowledge: ConstituentKnowledge,
  compound: Compound,
): (link: Link) => number {
  const { atoms, words } = compound;
  const chances = unitChances(knowledge, compound);
  const stretches: ReturnType<typeof describeStretch>[] = [];
  const groups: { key: string; stems: string; others: string[]; expected: number }[] = [];
  const allStems = words.map(({ key }) => stemOf(key));

  return ({ from, to, first, last }) => {
    const source = (stretches[from * atoms.length + to] ??= describeStretch(knowledge, compound, from, to));
    const { key, stems, others, expected } = (groups[first * words.length + last] ??= {
      key: joinKeys(words, first, last, ' '),
      stems: allStems.slice(first, last).join(' '),
      others: allStems.toSpliced(first, last - first),
      expected:
        last - first === 1 && !knowledge.glosses.charactersOf(allStems[first])
          ? words[first].key.length / LETTERS_A_CHARACTER
          : 0,
    });
    const isWord = source.glosses !== undefined && to - from > 1;
    let believed = lengthChance(to - from, last - first) * (isWord ? IS_A_WORD ** (1 / (last - first)) : 1);
    for (let i = from; i < to; i++) {
      let sum = 0;
      for (let j = first; j < last; j++) sum += chances[j][i];
      believed *= sum / (last - first);
    }
    // A compound that is itself a known term still has parts.
    if (last - first === words.length) return -Math.log(Math.min(1, believed));
    if (to - from < expected && !LATIN.test(source.key)) believed *= TOO_SHORT ** (expected - (to - from));
    if (source.glosses?.has(stems)) believed += GLOSSED;
    else if (isWord && source.glosses!.values().some((gloss) => standsIn(gloss, stems, others)))
      believed += IN_A_GLOSS * FURTHER_IN_A_GLOSS ** (to - from - 2);
    if (source.sounds && last - first === 1) believed += GLOSSED * source.sounds(key) ** 6;
    const { total = 0, counts } = knowledge.counts.parts.get(key) ?? {};
    const chance =
      ((counts?.get(source.key) ?? 0) + PRIOR_PARTS * Math.min(1, believed)) / (total + PRIOR_PARTS);
    const isLetter = key.length <= 2 && !source.sounds && !isWord;
    return source.shapeCost + (isLetter ? LONG_FOR_A_LETTER * (to - from - 1) : 0) - Math.log(chance);
  };
}

/** The cost of a link for which nothing speaks. */
export const costByChance = ({ from, to, first, last }: Link) =>
  -Math.log(
    (to - from > 1 ? IS_A_WORD : 1) * lengthChance(to - from, last - first) * ANY_CHARACTER ** (to - from),
  );

/** The cost of leaving characters without a partner, before any penalty. */
export const costOfUnlinked = (characters: number) => -characters * Math.log(ANY_CHARACTER);
