import type { Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';
import { type Grammar, isOutsideTerms, type Role, type TokenRange } from './grammar.ts';
import { signsKey } from './pair-by-signs.ts';
import { findSigns, type SignGroup } from './signs.ts';

/** One way to read the name before a sign; a higher score is likelier. */
export interface NameCandidate {
  from: number;
  key: string;
  score: number;
}

/** A place where a part is named with its sign. */
export interface Mention {
  tokens: readonly Token[];
  group: SignGroup;
  /** Shortest first. */
  readings: NameCandidate[];
}

export interface PartName {
  /** Without its article or determiner. */
  name: Span & TokenRange;
  /** The stored key of the name. */
  key: string;
  group: SignGroup;
}

// The scores and costs of this file are set by judgement, not fitted.
const LONGEST_NAME = 12;

/** How well a term starts after a word of this role. */
const OPENS: Record<Role, number> = {
  introducer: 3,
  break: 2,
  adverbial: 1,
  ambiguous: 1,
  relation: 0,
  place: -1,
  verb: -1,
  word: -2,
  ordinal: -6,
  hyphen: -9,
};
const COST_INSIDE: Partial<Record<Role, number>> = { ambiguous: 1.6, relation: 0.4, verb: 0.15, ordinal: 1 };
const VERBAL = new Set<Role>(['relation', 'verb', 'ambiguous', 'place']);

/** How likely a term is to start at `from`, by that word and the one before it. */
export function startScore(tokens: readonly Token[], roles: readonly Role[], from: number): number {
  if (roles[from] === 'hyphen') return OPENS.hyphen;
  if (roles[from] === 'ordinal') return 4;
  if (from === 0) return OPENS.break;
  // What follows a part and its sign is a predicate.
  const afterSign =
    tokens[from - 1].key === ')' || (roles[from - 1] === 'break' && tokens[from - 1].pos === 'number');
  if (afterSign || roles[from - 1] === 'adverbial') return VERBAL.has(roles[from]) ? -1.5 : -0.5;
  return OPENS[roles[from - 1]];
}

function readingsBefore(
  grammar: Grammar,
  tokens: readonly Token[],
  roles: readonly Role[],
  to: number,
  limit: number,
) {
  const readings: NameCandidate[] = [];
  let cost = 0;
  for (
    let from = to - 1;
    from >= Math.max(limit, to - LONGEST_NAME) && !isOutsideTerms(roles[from]);
    from--
  ) {
    if (from < to - 1) cost += COST_INSIDE[roles[from]] ?? 0;
    if (roles[from] === 'hyphen') continue;
    readings.push({
      from,
      key: grammar.key(tokens.slice(from, to)),
      score: startScore(tokens, roles, from) - cost,
    });
  }
  return readings;
}

export function findMentions(
  grammar: Grammar,
  tokens: readonly Token[],
  roles: readonly Role[] = grammar.roles(tokens),
): Mention[] {
  return findSigns(grammar, tokens, roles)
    .map((group, i, groups) => ({
      tokens,
      group,
      readings: readingsBefore(grammar, tokens, roles, group.from, groups[i - 1]?.to ?? 0),
    }))
    .filter(({ readings }) => readings.length > 0);
}

const signsOf = ({ group }: Mention) => signsKey(group);

const MISSING_READING = -2.5;
/** Later mentions often drop the first words of a name. */
const SHORTENED_READING = 0.5;

function supportOf({ readings }: Mention, key: string): number {
  const same = readings.find((reading) => reading.key === key);
  const longest = readings[readings.length - 1].key;
  if (same || longest.endsWith(key)) return same?.score ?? 0;
  return key.endsWith(longest) ? SHORTENED_READING : MISSING_READING;
}

/**
 * Scores every reading by all mentions of one sign. A mention that the segmenter cut otherwise (两侧|边板) still
 * supports the name that it ends with.
 */
export function poolCandidates(mentions: readonly Mention[]): Map<string, number> {
  const scores = new Map<string, number>();
  for (const mention of mentions) {
    for (const { key } of mention.readings) {
      if (scores.has(key)) continue;
      let [best, sum] = [-Infinity, 0];
      for (const other of mentions) {
        const support = supportOf(other, key);
        best = Math.max(best, support);
        sum += support;
      }
      // One clear start outweighs several unclear ones.
      scores.set(key, best + sum / Math.sqrt(mentions.length));
    }
  }
  return scores;
}

function toPartName({ tokens, group }: Mention, { from, key }: NameCandidate): PartName {
  const name = { from, to: group.from, start: tokens[from].start, end: tokens[group.from - 1].end };
  return { name, key, group };
}

/** The name that ends at each sign, read from one side alone. Mentions of the same sign inform each other. */
export function findPartNames(
  grammar: Grammar,
  tokens: readonly Token[],
  roles?: readonly Role[],
): PartName[] {
  const mentions = findMentions(grammar, tokens, roles);
  if (mentions.length === 0) return [];
  const signs = mentions.map(signsOf);
  const pooled = new Map<string, Map<string, number>>();
  for (const [sign, same] of Map.groupBy(mentions, (_, i) => signs[i]))
    if (same.length > 1) pooled.set(sign, poolCandidates(same));
  return mentions.map((mention, i) => {
    const scores = pooled.get(signs[i]);
    const scoreOf = ({ key, score }: NameCandidate) => scores?.get(key) ?? score;
    const best = mention.readings.reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a));
    return toPartName(mention, best);
  });
}
