import type { Evidence } from '../../../../shared/mining.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { documentNameSql } from '../documents/fragments.ts';
import { LEARNED_UNITS, LESSON_TEXTS, patentNameSql } from '../memory/fragments.ts';
import { type Db, sql } from '../../store/db.ts';
import type { Choice } from './decisions.ts';
import { pairKeys, type TermPair } from './keys.ts';
import { findPair } from './read-pairs.ts';

interface EvidenceRow extends Pick<Evidence, 'origin' | 'source' | 'target'> {
  sourceStart: number;
  sourceEnd: number;
  targetStart: number;
  targetEnd: number;
}

/** Sentences that have a pair: one from each patent or document first. */
export function evidenceOf(db: Db, pairId: number, limit: number): Evidence[] {
  return sql<EvidenceRow>(
    db,
    `WITH some AS (SELECT lesson_id, work_id FROM pair_mentions WHERE pair_id = @pairId LIMIT @limit * 10),
       ranked AS (SELECT lesson_id, row_number() OVER (PARTITION BY work_id) AS turn FROM some ORDER BY turn LIMIT @limit)
     SELECT coalesce(${patentNameSql('m.work_id')}, ${documentNameSql('-m.work_id')}, '') AS origin, l.source, l.target,
       source_start AS sourceStart, source_end AS sourceEnd, target_start AS targetStart, target_end AS targetEnd
     FROM ranked r CROSS JOIN pair_mentions m ON m.lesson_id = r.lesson_id AND m.pair_id = @pairId
     JOIN ${LESSON_TEXTS} l ON l.id = r.lesson_id ORDER BY turn`,
  )
    .all({ pairId, limit })
    .map(({ sourceStart, sourceEnd, targetStart, targetEnd, ...sentence }) => ({
      ...sentence,
      sourceSpan: { start: sourceStart, end: sourceEnd },
      targetSpan: { start: targetStart, end: targetEnd },
    }));
}

export function pairExamples(db: Db, pair: TermPair, limit: number): Evidence[] {
  const id = findPair(db, pairKeys(pair))?.id;
  return id === undefined ? [] : evidenceOf(db, id, limit);
}

/** What the confirmed segments of a document call a source term, commonest first. */
export const confirmedChoices = (db: Db, lang: SourceLang, key: string, documentId: number) =>
  sql<Choice>(
    db,
    `SELECT p.target, max(u.updated_at) AS at FROM pairs p
     CROSS JOIN pair_mentions m ON m.pair_id = p.id AND m.work_id = -@documentId
     JOIN ${LEARNED_UNITS} u ON u.lesson_id = m.lesson_id
     WHERE p.lang = @lang AND p.source_key = @key AND (p.confidence >= 0.5 OR p.status = 'approved')
     GROUP BY p.id ORDER BY count(*) DESC, at DESC`,
  ).all({ lang, key, documentId });

/** The English keys that the confirmed segments of any document give a source term. */
export const confirmedTargets = (db: Db, lang: SourceLang, key: string) =>
  sql<string>(
    db,
    `SELECT target_key FROM pairs p WHERE lang = ? AND source_key = ?
     AND EXISTS (SELECT 1 FROM pair_mentions WHERE pair_id = p.id AND work_id < 0)`,
  )
    .pluck()
    .all(lang, key);
