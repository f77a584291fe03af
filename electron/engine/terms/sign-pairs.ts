import { STEP } from '../languages/en/signs.ts';
import { agreement, oneSidedCost } from './agreement.ts';
import type { TokenRange } from './grammar.ts';
import { sigmoid } from './logistic.ts';
import { findMentions, type Mention, poolCandidates } from './part-names.ts';
import type { RangePair } from './clause-half.ts';
import type { MinedClause } from './mined-clause.ts';

interface Place extends Mention {
  minedClause: MinedClause;
}

/** A source mention and an English mention of one sign, in the same sentence. */
interface Meeting {
  source: Place;
  target: Place;
}

export interface NamedPlace {
  minedClause: MinedClause;
  range: TokenRange;
}

/** The names that one sign has in a patent. */
export interface SignPair {
  sign: string;
  /** The chance that both names are whole and translate each other. */
  chance: number;
  /** Each sentence that has both names before the sign. */
  places: { source: NamedPlace; target: NamedPlace }[];
}

/** Below this, the sign follows different things on the two sides. */
const LEAST_CHANCE = 0.35;
const READINGS_TRIED = 4;
const MEETINGS_ASKED = 3;
/** Set by judgement, with the labelled part names in view. bench/fit/signs.ts fits them to those. */
export const NAME_COSTS = { stray: 2.5, unlinked: 0.8, missing: 2.5, length: 1.5, confirmed: -0.5 };

function placesBySign(minedClauses: readonly MinedClause[], name: keyof RangePair): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  for (const minedClause of minedClauses) {
    const { grammar, tokens, roles } = minedClause[name];
    for (const { group, readings } of findMentions(grammar, tokens, roles)) {
      for (const { sign } of group.signs) {
        if (!places.has(sign)) places.set(sign, []);
        places.get(sign)!.push({ tokens, group, readings, minedClause });
      }
    }
  }
  return places;
}

function nameAt({ minedClause, readings, group }: Place, key: string): NamedPlace | undefined {
  const reading = readings.find((each) => each.key === key);
  return reading && { minedClause, range: { from: reading.from, to: group.from } };
}

/** Those in one clause come first, since only they have word links. */
function meetingsOf(sources: readonly Place[], targets: readonly Place[]): Meeting[] {
  const byLesson = Map.groupBy(targets, ({ minedClause }) => minedClause.lesson);
  const meetings = sources.flatMap((source) =>
    (byLesson.get(source.minedClause.lesson) ?? []).map((target) => ({ source, target })),
  );
  const isLinked = ({ source, target }: Meeting) =>
    source.minedClause === target.minedClause &&
    source.minedClause.source.links[source.group.from - 1].includes(target.group.from - 1);
  const rank = (meeting: Meeting) =>
    Number(isLinked(meeting)) + Number(meeting.source.minedClause === meeting.target.minedClause);
  return meetings.sort((a, b) => rank(b) - rank(a));
}

function placesOf(meetings: readonly Meeting[], sourceKey: string, targetKey: string, limit = Infinity) {
  const places: SignPair['places'] = [];
  for (const meeting of meetings) {
    if (places.length >= limit) break;
    if (places.some(({ source }) => source.minedClause.lesson === meeting.source.minedClause.lesson))
      continue;
    const source = nameAt(meeting.source, sourceKey);
    const target = source && nameAt(meeting.target, targetKey);
    if (source && target) places.push({ source, target });
  }
  return places;
}

/** How badly the word links fit two names, averaged over the places where they meet. */
function linkCost(places: SignPair['places']): number {
  const linked = places.filter(({ source, target }) => source.minedClause === target.minedClause);
  let cost = 0;
  for (const { source, target } of linked) {
    const pair = { source: source.range, target: target.range };
    for (const name of ['source', 'target'] as const) {
      const { stray, unlinked, missing, confirmed } = agreement(source.minedClause, pair, name);
      cost +=
        NAME_COSTS.stray * stray +
        NAME_COSTS.unlinked * unlinked +
        NAME_COSTS.missing * missing +
        NAME_COSTS.confirmed * confirmed;
    }
  }
  return linked.length > 0 ? cost / linked.length : NAME_COSTS.stray;
}

/** Nothing for the usual two characters a word. */
const lengthMismatch = (sourceKey: string, targetKey: string) =>
  Math.abs(
    Math.log(
      (sourceKey.replace(/[a-z0-9]+|[ァ-ー]{1,6}/g, '..').length + 1) /
        (1.8 * targetKey.split(' ').length + 1),
    ),
  );

const bestReadings = (places: readonly Place[]) =>
  [...poolCandidates(places)].sort((a, b) => b[1] - a[1]).slice(0, READINGS_TRIED);

const LONGEST_STEP = 400;

/** "acquiring an image (101);" numbers a step of a method, not the image. */
function endsAStep({ tokens, group, minedClause }: Place): boolean {
  if (!/^[;.]?$/.test(tokens[group.to]?.key ?? '')) return false;
  const step = minedClause.lesson.target
    .slice(Math.max(0, group.start - LONGEST_STEP), group.start)
    .split(/[;:.]/)
    .at(-1)!;
  return STEP.test(step.trim());
}

function pairSign(sign: string, sources: readonly Place[], targets: readonly Place[]): SignPair | undefined {
  if (targets.length === 1 && endsAStep(targets[0])) return undefined;
  const meetings = meetingsOf(sources, targets);
  const targetReadings = bestReadings(targets);
  let best: { score: number; cost: number; keys: [string, string] } | undefined;
  for (const [sourceKey, sourceScore] of bestReadings(sources)) {
    for (const [targetKey, targetScore] of targetReadings) {
      const places = placesOf(meetings, sourceKey, targetKey, MEETINGS_ASKED);
      if (places.length === 0) continue;
      const cost = linkCost(places) + NAME_COSTS.length * lengthMismatch(sourceKey, targetKey);
      const score = sourceScore + targetScore - cost;
      if (!best || score > best.score) best = { score, cost, keys: [sourceKey, targetKey] };
    }
  }
  if (!best) return undefined;
  const odds = 1 + 0.12 * Math.min(best.score, 16) - 0.3 * Math.max(best.cost, 0);
  if (sigmoid(odds) < LEAST_CHANCE) return undefined;
  const places = placesOf(meetings, ...best.keys);
  // The sign still says that these are its names, though they may not translate each other word for word.
  const costs = places
    .slice(0, MEETINGS_ASKED)
    .filter(({ source, target }) => source.minedClause === target.minedClause)
    .map(({ source, target }) =>
      oneSidedCost(source.minedClause, { source: source.range, target: target.range }),
    );
  return { sign, chance: sigmoid(odds - (costs.length > 0 ? Math.min(...costs) : 0)), places };
}

/**
 * For each sign on both sides of a patent, the two names that its mentions and the word links agree on best. This is
 * the mining method, which chooses where both names start; `pairBySigns` pairs names that are already cut.
 */
export function findSignPairs(minedClauses: readonly MinedClause[]): SignPair[] {
  const targets = placesBySign(minedClauses, 'target');
  if (targets.size === 0) return [];
  return [...placesBySign(minedClauses, 'source')].flatMap(
    ([sign, sources]) => (targets.has(sign) && pairSign(sign, sources, targets.get(sign)!)) || [],
  );
}
