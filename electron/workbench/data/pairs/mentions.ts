import { tidyDomain } from '../../../../shared/domains.ts';
import { MINING_METHODS, type Novelty } from '../../../../shared/mining.ts';
import type { SourceLang, Span } from '../../../../shared/text.ts';
import { confidences, type ConfidenceWeights } from '../../../engine/terms/confidence.ts';
import type { Sighting } from '../../../engine/terms/sightings.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import { LESSON_TEXTS } from '../memory/fragments.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import type { PairKeys } from './keys.ts';
import type { PairRow } from './read-pairs.ts';
import { addCounts, toTally, WHOLE } from './tallies.ts';

/** What one sentence adds to a pair. */
interface Counts {
  workId: number;
  domains: readonly string[];
  methods: number;
  chance: number;
  fraction: number;
  countsSource: number;
  countsTarget: number;
}

export interface Mention extends Counts {
  /** The place of its lesson in the batch. */
  lesson: number;
  source: Span;
  target: Span;
}

/** A pair with its mentions in one batch, as plain data. */
export interface MinedPair {
  lang: SourceLang;
  source: string;
  target: string;
  sourceKey: string;
  targetKey: string;
  novelty: Novelty;
  mentions: Mention[];
}

type StoredPair = Pick<PairRow, 'id' | 'methods' | 'domains'>;

const domainsOf = (codes: readonly string[]) => [...new Set(codes.map(tidyDomain))].filter(Boolean);

/** For each of `findings`, which are those of one lesson of the work. */
export function toMentions(work: Work, lesson: number, findings: readonly Sighting[]): Mention[] {
  const domains = domainsOf(work.domains);
  const [sources, targets] = [new Set<string>(), new Set<string>()];
  const isFirst = (seen: Set<string>, key: string) => Number(seen.size < seen.add(key).size);
  return findings.map(({ source, target, methods, chance, fraction }) => ({
    lesson,
    source,
    target,
    workId: work.id,
    domains,
    methods: methods.reduce((bits, method) => bits | (1 << MINING_METHODS.indexOf(method)), 0),
    chance: Math.round(chance * WHOLE),
    fraction: Math.round(fraction * WHOLE),
    countsSource: isFirst(sources, source.key),
    countsTarget: isFirst(targets, target.key),
  }));
}

/** The works of `mentions` in which the pair has no stored mention. A unit that stands alone is a work of its own. */
function countOtherWorks(db: Db, pairId: number | undefined, mentions: readonly Counts[]): number {
  const isStored = (workId: number) =>
    pairId !== undefined &&
    sql(db, 'SELECT 1 FROM pair_mentions WHERE pair_id = ? AND work_id = ?').get(pairId, workId);
  const seen = new Set<number>();
  return mentions.filter(
    ({ workId }) => workId === 0 || (seen.size < seen.add(workId).size && !isStored(workId)),
  ).length;
}

function total(mentions: readonly Counts[], sign: 1 | -1, stored = { methods: '{}', domains: '{}' }) {
  const sums = {
    frequency: 0,
    chance: 0,
    fraction: 0,
    countsSource: 0,
    countsTarget: 0,
    methods: '',
    domains: '',
  };
  const methods: string[] = [];
  const domains: string[] = [];
  for (const mention of mentions) {
    sums.frequency += sign;
    sums.chance += sign * mention.chance;
    sums.fraction += sign * mention.fraction;
    sums.countsSource += sign * mention.countsSource;
    sums.countsTarget += sign * mention.countsTarget;
    MINING_METHODS.forEach((method, bit) => mention.methods & (1 << bit) && methods.push(method));
    domains.push(...mention.domains);
  }
  sums.methods = addCounts(stored.methods, methods, sign);
  sums.domains = addCounts(stored.domains, domains, sign);
  return sums;
}

function changePair(db: Db, stored: StoredPair, mentions: readonly Counts[], sign: 1 | -1): void {
  const sums = total(mentions, sign, stored);
  sql(
    db,
    `UPDATE pairs SET frequency = frequency + ?, works = works + ?, chance = chance + ?, fraction = fraction + ?,
       counts_source = counts_source + ?, counts_target = counts_target + ?, methods = ?, domains = ? WHERE id = ?`,
  ).run(
    ...[sums.frequency, sign * countOtherWorks(db, stored.id, mentions), sums.chance, sums.fraction],
    ...[sums.countsSource, sums.countsTarget, sums.methods, sums.domains, stored.id],
  );
}

/** It is ranked as if it had no rival, which is true of most. */
function insertPair(db: Db, pair: MinedPair, weights: ConfidenceWeights): number {
  const { lang, source, sourceKey, target, targetKey, novelty, mentions } = pair;
  const { frequency, chance, fraction, countsSource, countsTarget, methods, domains } = total(mentions, 1);
  const works = countOtherWorks(db, undefined, mentions);
  const tally = toTally({
    sourceKey,
    targetKey,
    status: 'candidate',
    novelty,
    frequency,
    works,
    chance,
    methods,
    proposal: null,
  });
  return insert(
    db,
    `INSERT INTO pairs (lang, source, source_key, target, target_key, frequency, works, confidence, novelty,
       chance, fraction, counts_source, counts_target, methods, domains) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[
      lang,
      source,
      sourceKey,
      target,
      targetKey,
      frequency,
      works,
      confidences(weights, [tally])[0],
      novelty,
    ],
    ...[chance, fraction, countsSource, countsTarget, methods, domains],
  );
}

/** Gives whether the pairs of its source term must be ranked again. Call inside `write`. */
export function addMentions(
  db: Db,
  pair: MinedPair,
  lessonIds: readonly number[],
  weights: ConfidenceWeights,
): boolean {
  const { lang, sourceKey, targetKey, mentions } = pair;
  const isKnownTerm =
    sql(db, 'SELECT 1 FROM pairs WHERE lang = ? AND source_key = ?').pluck().get(lang, sourceKey) !==
    undefined;
  const stored = isKnownTerm
    ? sql<StoredPair>(
        db,
        'SELECT id, methods, domains FROM pairs WHERE lang = ? AND source_key = ? AND target_key = ?',
      ).get(lang, sourceKey, targetKey)
    : undefined;
  if (stored) changePair(db, stored, mentions, 1);
  const id = stored?.id ?? insertPair(db, pair, weights);
  for (const {
    lesson,
    source,
    target,
    workId,
    methods,
    chance,
    fraction,
    countsSource,
    countsTarget,
  } of mentions) {
    sql(db, 'INSERT INTO pair_mentions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
      ...[lessonIds[lesson], id, workId, source.start, source.end, target.start, target.end],
      ...[methods, chance, fraction, countsSource, countsTarget],
    );
  }
  return isKnownTerm;
}

export interface StoredMention extends Counts {
  pairId: number;
  lessonId: number;
}

export function mentionsIn(db: Db, lessonId: number): StoredMention[] {
  return sql<Omit<StoredMention, 'domains'> & { domains: string }>(
    db,
    `SELECT pair_id AS pairId, lesson_id AS lessonId, m.work_id AS workId, l.domains, methods, chance, fraction,
       counts_source AS countsSource, counts_target AS countsTarget
     FROM pair_mentions m JOIN ${LESSON_TEXTS} l ON l.id = lesson_id WHERE lesson_id = ?`,
  )
    .all(lessonId)
    .map((row) => ({ ...row, domains: domainsOf(JSON.parse(row.domains) as string[]) }));
}

/** Takes back all that these mentions added, and gives their source terms. A decided pair stays. Call inside `write`. */
export function removeMentions(db: Db, mentions: readonly StoredMention[]) {
  const terms: Pick<PairKeys, 'lang' | 'sourceKey'>[] = [];
  for (const lessonId of new Set(mentions.map((mention) => mention.lessonId)))
    sql(db, 'DELETE FROM pair_mentions WHERE lesson_id = ?').run(lessonId);
  for (const [id, ofPair] of Map.groupBy(mentions, ({ pairId }) => pairId)) {
    const stored = sql<StoredPair & { lang: SourceLang; sourceKey: string }>(
      db,
      'SELECT id, lang, source_key AS sourceKey, methods, domains FROM pairs WHERE id = ?',
    ).get(id)!;
    changePair(db, stored, ofPair, -1);
    sql(
      db,
      `DELETE FROM pairs WHERE id = ? AND frequency = 0 AND status = 'candidate' AND proposal IS NULL`,
    ).run(id);
    terms.push(stored);
  }
  return terms;
}
