import type { Evidence } from '../../../../shared/mining.ts';
import { termKey } from '../../data/lexicon/entries.ts';
import type { TermPair } from '../../data/pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';

const findPair = (db: Db, { lang, source, target }: TermPair) =>
  sql<{ id: number }>(db, 'SELECT id FROM pairs WHERE lang = ? AND source_key = ? AND target_key = ?').get(
    lang,
    termKey(lang, source),
    termKey('en', target),
  );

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
     SELECT coalesce(p.name, d.name, '') AS origin, l.source, l.target,
       source_start AS sourceStart, source_end AS sourceEnd, target_start AS targetStart, target_end AS targetEnd
     FROM ranked r CROSS JOIN pair_mentions m ON m.lesson_id = r.lesson_id AND m.pair_id = @pairId
     JOIN lessons l ON l.id = r.lesson_id
     LEFT JOIN patents p ON p.id = m.work_id LEFT JOIN documents d ON d.id = -m.work_id ORDER BY turn`,
  )
    .all({ pairId, limit })
    .map(({ sourceStart, sourceEnd, targetStart, targetEnd, ...sentence }) => ({
      ...sentence,
      sourceSpan: { start: sourceStart, end: sourceEnd },
      targetSpan: { start: targetStart, end: targetEnd },
    }));
}

export function pairExamples(db: Db, pair: TermPair, limit: number): Evidence[] {
  const id = findPair(db, pair)?.id;
  return id === undefined ? [] : evidenceOf(db, id, limit);
}
