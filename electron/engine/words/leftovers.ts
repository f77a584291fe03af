import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import type { TokenPair } from './knowledge.ts';

export interface LinkedPair extends TokenPair {
  links: readonly WordLink[];
}

/** A source word and English words that were both left without a partner. */
export interface LeftoverPair {
  source: Token;
  /** One word, or a whole run of them. */
  target: Token[];
  /** Its fractional count. */
  score: number;
}

type IsStopWord = (key: string) => boolean;

/** A pair that scores more than this was left over in several sentences, and enters the dictionary. */
export const LEFTOVER_THRESHOLD = 1;
/** One-sided leftovers that make a word a stop word. */
const STOP_WORD_COUNT = 3;

function unlinked({ source, target, links }: LinkedPair): [source: number[], target: number[]] {
  const of = (tokens: readonly Token[], side: 0 | 1) => {
    const linked = new Set(links.map((link) => link[side]));
    return [...tokens.keys()].filter((i) => !linked.has(i) && tokens[i].pos !== 'punctuation');
  };
  return [of(source, 0), of(target, 1)];
}

/**
 * Every pairing of one pair's leftovers, each with 1 / the number of source leftovers, less those of a stop word.
 * The scores add up over a corpus, so they can be counted and taken back a sentence at a time.
 */
export function leftoverPairs(
  pair: LinkedPair,
  isSourceStop: IsStopWord,
  isEnglishStop: IsStopWord = english.isStopWord,
): LeftoverPair[] {
  const [sources, targets] = unlinked(pair);
  const runs: Token[][] = [];
  targets.forEach((j, k) => {
    if (targets[k - 1] === j - 1) runs.at(-1)!.push(pair.target[j]);
    else runs.push([pair.target[j]]);
  });
  const partners = [...targets.map((j) => [pair.target[j]]), ...runs.filter((run) => run.length > 1)].filter(
    (words) => !words.every(({ key }) => isEnglishStop(key)),
  );
  return sources
    .map((i) => pair.source[i])
    .filter(({ key }) => !isSourceStop(key))
    .flatMap((source) => partners.map((target) => ({ source, target, score: 1 / sources.length })));
}

/** The words that are often left over where the other side has none left: they need no translation. */
function oneSidedWords(pairs: readonly LinkedPair[]): [source: Set<string>, target: Set<string>] {
  const counts = [new Map<string, number>(), new Map<string, number>()];
  for (const pair of pairs) {
    const leftovers = unlinked(pair);
    [pair.source, pair.target].forEach((tokens, side) => {
      if (leftovers[1 - side].length > 0) return;
      for (const i of leftovers[side])
        counts[side].set(tokens[i].key, (counts[side].get(tokens[i].key) ?? 0) + 1);
    });
  }
  const frequent = (side: 0 | 1) =>
    new Set([...counts[side]].filter(([, count]) => count >= STOP_WORD_COUNT).map(([key]) => key));
  return [frequent(0), frequent(1)];
}

/** The second-pass dictionary of Huang et al.: English phrases by source key, the best first. */
export function learnFromLeftovers(
  language: SourceLanguage,
  pairs: readonly LinkedPair[],
): Map<string, string[]> {
  const [sourceStops, englishStops] = oneSidedWords(pairs);
  const scores = new Map<string, number>();
  for (const pair of pairs) {
    const found = leftoverPairs(
      pair,
      (key) => sourceStops.has(key) || language.isStopWord(key),
      (key) => englishStops.has(key) || english.isStopWord(key),
    ).map(
      ({ source, target, score }) =>
        [`${source.key}\t${target.map(({ key }) => key).join(' ')}`, score] as const,
    );
    for (const [name, score] of new Map(found)) scores.set(name, (scores.get(name) ?? 0) + score);
  }
  const learned = new Map<string, string[]>();
  const accepted = [...scores].filter(([, score]) => score > LEFTOVER_THRESHOLD + 1e-9);
  for (const [name] of accepted.sort((a, b) => b[1] - a[1])) {
    const [key, gloss] = name.split('\t');
    learned.set(key, [...(learned.get(key) ?? []), gloss]);
  }
  return learned;
}
