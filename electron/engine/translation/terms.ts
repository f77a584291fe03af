import type { TermOption } from '../../../shared/terms.ts';
import { isFirm, type Sources } from '../drafting/constituent-options.ts';
import { english as englishLanguage } from '../languages/en/index.ts';
import { looksUncountable } from '../languages/en/number.ts';
import type { Term } from '../languages/en/realise.ts';
import { readOrdinal } from '../notation/ordinals.ts';
import { narrow } from '../text/narrow.ts';
import { hasCjk } from '../text/scripts.ts';
import type { Vocabulary } from '../vocabulary/vocabulary.ts';
import { stem } from '../words/stem.ts';

const LONGEST_PART = 10;
/** A pair that the memory shows so often is no guess. */
const SURE_USES = 2;

const stemsOf = (words: string) => words.toLowerCase().split(/[ -]+/).filter(Boolean).map(stem);
const isSure = (option: TermOption) =>
  isFirm(option) ||
  option.origin === 'starter' ||
  (option.origin === 'learned' && option.frequency >= SURE_USES);

/** What each part adds to the doubt of a name, set by judgement. A character means many things. */
const DOUBT = { word: 0.05, lastCharacter: 0.1, character: 0.4, cutWord: 0.5, gloss: 0.6, guess: 1.5 };

/** The least doubt with which a term comes apart into parts whose known English the translation holds, if it does. */
function doubtOfParts(
  sources: Sources,
  key: string,
  target: string,
  withGlosses = false,
): number | undefined {
  const stems = new Set(stemsOf(target));
  const isHeld = (words: string) =>
    words.endsWith('-')
      ? target.includes(words.slice(0, -1))
      : stemsOf(words).every((each) => stems.has(each));
  const vouches = (part: string) =>
    !hasCjk(part) ||
    readOrdinal(part)?.length === part.length ||
    sources.vocabulary
      .senses(part)
      .some(({ english, noun, modifier }) => [...english, ...noun, ...modifier].some(isHeld)) ||
    sources.lookUp(part).options.some((option) => isSure(option) && isHeld(option.target));
  // Two kanji in a row are a word of their own, and no sum of their meanings.
  const isSpelledOut = (start: number, end: number) =>
    sources.language.drafting.borrowsFrom !== undefined && end - start === 1 && !afterWord.has(start);
  const isGrammar = (part: string) =>
    sources.language.drafting.modifierEndings?.has(part) || part === sources.language.particles.afterOrdinal;
  // 运动员 is no "motion person".
  const wholes = sources.language.tokenize(key).filter((word) => sources.glosses(word.key).length > 0);
  const doubtOf = (start: number, end: number) =>
    (end - start > 1 || !hasCjk(key[start])
      ? DOUBT.word
      : end === key.length
        ? DOUBT.lastCharacter
        : DOUBT.character) + (wholes.some((word) => word.start < end && end < word.end) ? DOUBT.cutWord : 0);
  const [reached, afterWord] = [new Map([[0, 0]]), new Set([0])];
  for (let end = 1; end <= key.length; end++)
    for (const start of [...reached.keys()].filter((start) => start < end && end - start <= LONGEST_PART)) {
      const part = key.slice(start, end);
      const isKnown = isGrammar(part) || (!isSpelledOut(start, end) && vouches(part));
      if (!isKnown && !(withGlosses && part.length > 1 && sources.glosses(part).some(isHeld))) continue;
      const doubt = reached.get(start)! + doubtOf(start, end) + (isKnown ? 0 : DOUBT.gloss);
      reached.set(end, Math.min(reached.get(end) ?? Infinity, doubt));
      if (part.length > 1 || !hasCjk(part) || isGrammar(part)) afterWord.add(end);
    }
  return reached.get(key.length);
}

function isMass(vocabulary: Vocabulary, key: string, target: string): boolean {
  const head = (words: string) => words.split(' of ')[0].split(' ').at(-1);
  for (let start = 0; start < key.length; start++) {
    for (const sense of vocabulary
      .senses(key.slice(start))
      .toSorted((a, b) => Number(b.isMass) - Number(a.isMass))) {
      if (sense.pos !== 'verb' && sense.english.some((each) => head(each) === head(target)))
        return sense.isMass || sense.pos === 'adjective';
      if (sense.noun.some((each) => head(each) === head(target))) return true;
    }
  }
  return looksUncountable(head(target) ?? '');
}

/** The first of a name's suggestions, with what a sentence must know of it. */
export function describeTerm(sources: Sources, source: string, option: TermOption, next?: TermOption): Term {
  const key = sources.language.key(source);
  const doubt = isSure(option) ? 0 : doubtOfParts(sources, key, option.target);
  return {
    english: option.target,
    guessed: doubt === undefined,
    doubt: doubt ?? Math.min(DOUBT.guess, doubtOfParts(sources, key, option.target, true) ?? Infinity),
    other: next && !isFirm(option) && isSure(next) ? next.target : undefined,
    mass: isMass(sources.vocabulary, key, option.target),
  };
}

/** A guess at a name that has no suggestion as a whole: the first suggestions for its longest parts, in order. */
export function wordByWord(
  sources: Sources & { suggest(source: string): TermOption[] },
  source: string,
): Term | undefined {
  const { drafting } = sources.language;
  const key = (text: string) => sources.language.key(text);
  const parts: string[] = [];
  for (let start = 0, end; start < source.length; start = end) {
    const rest = source.slice(start);
    const latin = /^[^\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/u.exec(rest)?.[0];
    const ordinal = readOrdinal(key(rest));
    const isKnown = (length: number) => sources.lookUp(key(rest.slice(0, length))).options.length > 0;
    const longest = Math.min(LONGEST_PART, rest.length, source.length - 1);
    const length =
      latin?.length ??
      ordinal?.length ??
      Array.from({ length: longest }, (_, i) => longest - i).find(isKnown);
    if (!length) return undefined;
    const part = source.slice(start, (end = start + length));
    const english = drafting.negations.includes(key(part))
      ? 'non-'
      : latin
        ? narrow(part)
        : (ordinal?.english ?? sources.suggest(part).at(0)?.target);
    if (!english) return undefined;
    parts.push(english);
  }
  const english = parts.join(' ').replace(/ ?- ?/g, '-');
  if (sources.lookUp(key(source)).barred.has(englishLanguage.key(english))) return undefined;
  return {
    english,
    guessed: true,
    doubt: DOUBT.guess,
    mass: isMass(sources.vocabulary, key(source), english),
  };
}
