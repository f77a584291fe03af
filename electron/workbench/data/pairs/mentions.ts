import { tidyDomain } from '../../../../shared/domains.ts';
import { MINING_METHODS, type Novelty } from '../../../../shared/mining.ts';
import type { SourceLang } from '../../../../shared/text.ts';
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
  finding: Sighting;
}

/** A pair with its mentions in one batch. */
export interface MinedPair {
  lang: SourceLang;
  source: string;
  target: string;
  sourceKey: string;
  targetKey: string;
  mentions: Mention[];
}

type StoredPair = Pick<PairRow, 'id' | 'methods' | 'domains'>;

const domainsOf = (codes: readonly string[]) => [...new Set(codes.map(tidyDomain))].filter(Boolean);

export function toMentions(work: Work, findings: readonly Sighting[]): Mention[] {
  const domains = domainsOf(work.domains);
  return [...Map.groupBy(findings, ({ lesson }) => lesson).values()].flatMap((ofLesson) => {
    const [sources, targets] = [new Set<string>(), new Set<string>()];
    const isFirst = (seen: Set<string>, key: string) => Number(seen.size < seen.add(key).size);
    return ofLesson.map((finding) => ({
      finding,
      workId: work.id,
      domains,
      methods: finding.methods.reduce((bits, method) => bits | (1 << MINING_METHODS.indexOf(method)), 0),
      chance: Math.round(finding.chance * WHOLE),
      fraction: Math.round(finding.fraction * WHOLE),
      countsSource: isFirst(sources, finding.source.key),
      countsTarget: isFirst(targets, finding.target.key),
    }));
  });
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
  const sums = { frequency: 0, chance: 0, fraction: 0, countsSource: 0, countsTarget: 0 };
  const [methods, domains] = [new Map<string, number>(), new Map<string, number>()];
  const count = (counts: Map<string, number>, name: string) =>
    counts.set(name, (counts.get(name) ?? 0) + sign);
  for (const mention of mentions) {
    sums.frequency += sign;
    sums.chance += sign * mention.chance;
    sums.fraction += sign * mention.fraction;
    sums.countsSource += sign * mention.countsSource;
    sums.countsTarget += sign * mention.countsTarget;
    MINING_METHODS.forEach((method, bit) => mention.methods & (1 << bit) && count(methods, method));
    for (const domain of mention.domains) count(domains, domain);
  }
  return {
    ...sums,
    methods: addCounts(stored.methods, methods),
    domains: addCounts(stored.domains, domains),
  };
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
function insertPair(db: Db, pair: MinedPair, novelty: Novelty, weights: ConfidenceWeights): number {
  const { lang, source, sourceKey, target, targetKey, mentions } = pair;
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

/** Call inside `write`, once the lessons have their ids. */
export function addMentions(
  db: Db,
  pair: MinedPair,
  novelty: () => Novelty,
  weights: ConfidenceWeights,
): void {
  const { lang, sourceKey, targetKey, mentions } = pair;
  const stored = sql<StoredPair>(
    db,
    'SELECT id, methods, domains FROM pairs WHERE lang = ? AND source_key = ? AND target_key = ?',
  ).get(lang, sourceKey, targetKey);
  if (stored) changePair(db, stored, mentions, 1);
  const id = stored?.id ?? insertPair(db, pair, novelty(), weights);
  for (const {
    finding: { lesson, source, target },
    workId,
    methods,
    chance,
    fraction,
    countsSource,
    countsTarget,
  } of mentions) {
    sql(db, 'INSERT INTO pair_mentions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
      ...[lesson.id, id, workId, source.start, source.end, target.start, target.end],
      ...[methods, chance, fraction, countsSource, countsTarget],
    );
  }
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
