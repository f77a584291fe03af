import { overlaps, type Span } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { narrow } from '../text/narrow.ts';
import { withGroupsJoined } from '../languages/en/word-formation.ts';
import { LATIN_RUN } from '../text/token.ts';
import { stem } from '../words/stem.ts';
import { ordinalValue, readOrdinal } from '../notation/ordinals.ts';
import { isWrittenSolid, stepsBySound } from './by-sound.ts';
import { type ConstituentOption, constituentOptions, type Sources } from './constituent-options.ts';
import { readCuts } from './cuts.ts';
import { derivedOptions } from './derived-parts.ts';
import type { Counts, PhraseModel } from './phrase-model.ts';

export interface Composition {
  english: string;
  /** Higher is likelier. Those of one term can be compared. */
  score: number;
  /** Whether the user chose the English of a part. */
  hasFirmPart: boolean;
}

interface Step extends ConstituentOption {
  end: number;
}

interface Partial extends Composition {
  /** Where each part so far starts, in the key and in the English. */
  cuts: [key: number, english: number][];
}

/** bench/fit/composition.ts fits them. */
export const COMPOSE_WEIGHTS = {
  part: 0.26,
  firmPart: 6,
  fluency: 0.42,
  smoothing: 0.54,
  repeatedWord: 0.05,
  twoParticiples: 0.85,
  negation: 0.7,
};
const LONGEST_TERM = 30;
const LONGEST_PART = 12;
const BEAM = 12;
const LATIN_START = new RegExp(`^${LATIN_RUN.source}(?:[-/+]${LATIN_RUN.source})*`);

const followers = new WeakMap<Counts['of'], Set<string>>();

/** "power generation" speaks for "power generator" too. */
function stemsAfter(of: Counts['of']): Set<string> {
  if (!followers.has(of)) followers.set(of, new Set(Array.from(of.keys(), (word) => stem(word))));
  return followers.get(of)!;
}

/** How much more often the memory has the two words together than chance would. */
function fluency(model: PhraseModel, left: string, right: string): number {
  const [last, first] = [left.slice(left.lastIndexOf(' ') + 1), right.split(' ', 1)[0]];
  if (!last || !first) return 1;
  if (stem(last) === stem(first)) return COMPOSE_WEIGHTS.repeatedWord;
  const { total, of } = model.afterOne(last);
  const expected = (total * model.frequency(first)) / model.wordCount();
  const seen = (of.get(first) ?? 0) + (of.get(`${first}s`) ?? 0) || Number(stemsAfter(of).has(stem(first)));
  const { smoothing } = COMPOSE_WEIGHTS;
  const awkward = !seen && last.endsWith('ing') && first.endsWith('ing') ? COMPOSE_WEIGHTS.twoParticiples : 1;
  return awkward * ((seen + smoothing) / (expected + smoothing)) ** COMPOSE_WEIGHTS.fluency;
}

/** Latin letters and digits stay as they are written; an ordinal is always the same word. */
function fixedSteps({ language }: Sources, key: string, written: string, start: number): Step[] {
  const rest = key.slice(start);
  const step = (length: number, words: string, probability = 1) => ({
    end: start + length,
    english: words,
    probability,
    firm: false,
  });
  const ordinal = readOrdinal(rest);
  if (ordinal) return [step(ordinal.length, ordinal.english)];
  if (/^[ ・-]/.test(rest)) return [step(1, '')];
  const latin = LATIN_START.exec(rest)?.[0];
  if (!latin) return [];
  const at = written.normalize('NFKC').toLowerCase().indexOf(latin);
  const asWritten = at < 0 ? latin : written.slice(at, at + latin.length);
  const shape = latin.length === 1 && language.drafting.shapes.find((word) => rest.startsWith(word, 1));
  return [
    step(latin.length, asWritten),
    ...(shape ? [step(1 + shape.length, `${asWritten}-shaped`, 2)] : []),
  ];
}

/** ポリエステル系樹脂 is a "polyester resin", or a "polyester-based" one. */
const endingSteps = ({ language }: Sources, key: string, start: number): Step[] =>
  [...(language.drafting.modifierEndings ?? [])]
    .filter(([ending]) => start > 0 && key.startsWith(ending, start))
    .flatMap(([{ length }, options]) =>
      options
        .filter((english) => english || start + length < key.length)
        .map((english, rank) => ({
          end: start + length,
          english,
          probability: 0.9 * 0.7 ** rank,
          firm: false,
        })),
    );

function stepsFrom(sources: Sources, key: string, written: string, start: number): Step[] {
  const steps = fixedSteps(sources, key, written, start);
  const fixedEnd = steps.at(0)?.end ?? start;
  steps.push(...stepsBySound(sources, key, start), ...endingSteps(sources, key, start));
  for (let end = fixedEnd + 1; end <= Math.min(key.length, start + LONGEST_PART); end++) {
    const [part, place] = [key.slice(start, end), end === key.length ? 'head' : 'modifier'] as const;
    const options = [...constituentOptions(sources, part, place), ...derivedOptions(sources, part, place)];
    steps.push(...options.map((option) => ({ ...option, end })));
  }
  if (!sources.language.drafting.negations.includes(key[start]) || start === key.length - 1) return steps;
  const negation = { end: start + 1, english: 'non-', probability: COMPOSE_WEIGHTS.negation, firm: false };
  return [negation, ...steps.filter((step) => step.english)];
}

function extend(
  sources: Sources,
  key: string,
  before: Partial,
  start: number,
  step: Step,
): Partial | undefined {
  const isJoined =
    before.english.endsWith('-') ||
    step.english.startsWith('-') ||
    isWrittenSolid(sources, key.slice(start), before.english);
  // A word that ends a longer name is not said again: 射频 "radio frequency" and 频率 "frequency".
  const isSaid =
    before.cuts.length > 0 &&
    before.english.slice(before.cuts.at(-1)![1]).trim().endsWith(` ${step.english}`);
  const words = isSaid ? before.english : `${before.english}${isJoined ? '' : ' '}${step.english}`.trim();
  const cuts: Partial['cuts'] = [...before.cuts, [start, before.english.length]];
  const isBarred = cuts.some(([from, at]) => {
    const { barred } = sources.lookUp(key.slice(from, step.end));
    return barred.size > 0 && barred.has(english.key(words.slice(at)));
  });
  if (isBarred) return undefined;
  const preference = step.firm && step.end - start > 1 ? COMPOSE_WEIGHTS.firmPart : COMPOSE_WEIGHTS.part;
  return {
    english: words,
    score:
      before.score *
      step.probability *
      preference *
      (isSaid ? 1 : fluency(sources.model, before.english, step.english)),
    hasFirmPart: before.hasFirmPart || (step.firm && step.end - start > 1),
    cuts,
  };
}

/** Sums the ways to the same English, and keeps the likeliest. */
function merge<Item extends Composition>(items: readonly Item[], keyOf = (words: string) => words): Item[] {
  const merged = new Map<string, Item>();
  for (const item of items.toSorted((a, b) => b.score - a.score)) {
    const same = merged.get(keyOf(item.english));
    if (same) same.score += item.score;
    else merged.set(keyOf(item.english), { ...item });
  }
  return [...merged.values()].sort((a, b) => b.score - a.score).slice(0, BEAM);
}

/** 上第一电极 is the "first upper electrode". */
function withOrdinalFirst(term: string): string {
  const words = term.split(' ');
  const at = words.findIndex(ordinalValue);
  return at === 1 && words.length > 2 && /^(?:upper|lower|left|right|front|rear|inner|outer)$/.test(words[0])
    ? [words[1], words[0], ...words.slice(2)].join(' ')
    : term;
}

/** The memory has often linked 和 to nothing, or swallowed it in a neighbour. Its "and" must stay. */
const losesJoint = (sources: Sources, key: string, start: number, step: Step, joint: Step & Span) =>
  overlaps({ start, end: step.end }, joint) &&
  !step.firm &&
  !sources.vocabulary.has(key.slice(start, step.end)) &&
  !step.english.split(/[ /]/).includes(joint.english);

function composeInOrder(sources: Sources, term: string): Composition[] {
  const { language } = sources;
  const key = language.key(term);
  const words = language.tokenize(key);
  const cuts = readCuts(sources, key, words);
  const joints = words.slice(1, -1).flatMap(({ key: word, start, end }) => {
    const joiner = language.terms.coordinators.get(word);
    return joiner ? [{ start, end, english: joiner, probability: 1, firm: false }] : [];
  });
  const reached = Array.from({ length: key.length + 1 }, (): Partial[] => []);
  reached[0].push({ english: '', score: 1, hasFirmPart: false, cuts: [] });
  for (let start = 0; start < key.length; start++) {
    const partials = merge(reached[start]);
    if (partials.length === 0) continue;
    const joint = joints.find((each) => each.start === start);
    const steps = stepsFrom(sources, key, narrow(term), start);
    if (joint) steps.push(joint);
    for (const step of steps) {
      if (joints.some((each) => losesJoint(sources, key, start, step, each))) continue;
      if (step.isGuess && !(cuts.isEdge(start) && cuts.isEdge(step.end))) continue;
      // The user's 氧化 / oxidation says nothing of 氧化物 / oxide.
      if (cuts.isInDictionaryWord(start) || cuts.isInDictionaryWord(step.end)) step.firm = false;
      if (!step.firm) step.probability *= cuts.weigh(start, step.end);
      for (const partial of partials) {
        const longer = extend(sources, key, partial, start, step);
        if (longer) reached[step.end].push(longer);
      }
    }
  }
  return reached[key.length]
    .filter((whole) => whole.english)
    .map((whole) => ({ ...whole, english: withGroupsJoined(withOrdinalFirst(whole.english)) }));
}

/** A term of two halves, whose English may turn round: 壳体的开口 is the "opening of the housing". */
function composeAroundLink(sources: Sources, term: string): Composition[] {
  const { linkers } = sources.language.particles;
  const { purposes } = sources.language.drafting;
  const tokens = sources.language.tokenize(term);
  const link = tokens.findLast(
    ({ key, start }, i) =>
      i > 0 &&
      i < tokens.length - 1 &&
      (linkers.includes(key) || purposes.includes(key)) &&
      readOrdinal(sources.language.key(term.slice(0, start)).replace(/^.*(?=第)/, ''))?.length !== 2,
  );
  if (!link) return [];
  const [owners, heads] = [term.slice(0, link.start), term.slice(link.end)].map((half) =>
    composeTerm(sources, half).slice(0, 3),
  );
  const last = tokens[tokens.indexOf(link) - 1];
  const isQuality = last.pos !== 'noun' || sources.language.terms.qualities?.test(last.key);
  const joiner = purposes.includes(link.key) ? 'for' : 'of the';
  const turned = isQuality ? 0.1 : joiner === 'for' ? 0.7 : 1.5;
  return owners.flatMap((owner) =>
    heads.flatMap((head) => {
      const [score, hasFirmPart] = [owner.score * head.score, owner.hasFirmPart || head.hasFirmPart];
      return [
        { english: `${owner.english} ${head.english}`, score, hasFirmPart },
        { english: `${head.english} ${joiner} ${owner.english}`, score: score * turned, hasFirmPart },
      ];
    }),
  );
}

/** The English that the parts of a term suggest, likeliest first. The whole term counts as one way to cut it. */
export function composeTerm(sources: Sources, term: string): Composition[] {
  const key = sources.language.key(term);
  if (!key || key.length > LONGEST_TERM) return [];
  const { barred } = sources.lookUp(key);
  return merge([...composeInOrder(sources, term), ...composeAroundLink(sources, term)], english.key).filter(
    (composition) => !barred.has(english.key(composition.english)),
  );
}
