import { msg } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { confidences, type ConfidenceWeights, STARTING_WEIGHTS } from '../../../engine/terms/confidence.ts';
import type { Job } from '../../store/job.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { talliesOf, toTally } from './tallies.ts';

const TERMS_A_BATCH = 2000;

export function currentWeights(db: Db): ConfidenceWeights {
  const { weights } = sql<{ weights: string | null }>(db, 'SELECT weights FROM mining').get()!;
  return { ...STARTING_WEIGHTS, ...(JSON.parse(weights ?? '{}') as Partial<ConfidenceWeights>) };
}

/** A pair's confidence depends on its rivals, so all pairs of a source term are ranked together. */
export function rankTerms(db: Db, lang: SourceLang, sourceKeys: Iterable<string>): void {
  write(db, () => {
    const weights = currentWeights(db);
    for (const sourceKey of sourceKeys) {
      const rows = talliesOf(db, lang, sourceKey);
      confidences(weights, rows.map(toTally)).forEach((confidence, i) => {
        if (confidence !== rows[i].confidence)
          sql(db, 'UPDATE pairs SET confidence = ? WHERE id = ?').run(confidence, rows[i].id);
      });
    }
  });
}

// Kept in memory: only an import has many, and one that is killed is erased, which marks them again.
const staleTerms = new WeakMap<Db, Record<SourceLang, Set<string>>>();

export function markStale(db: Db, lang: SourceLang, sourceKey: string): void {
  if (!staleTerms.has(db)) staleTerms.set(db, { zh: new Set(), ja: new Set() });
  staleTerms.get(db)![lang].add(sourceKey);
}

/** Ranks the terms whose counts this connection has changed. */
export function rankStaleTerms(db: Db, job: Job): void {
  for (const [lang, stale] of Object.entries(staleTerms.get(db) ?? {}) as [SourceLang, Set<string>][]) {
    const keys = [...stale].sort();
    for (let done = 0; done < keys.length; done += TERMS_A_BATCH) {
      job.progress(msg('Ranking term pairs'), done / keys.length);
      rankTerms(db, lang, keys.slice(done, done + TERMS_A_BATCH));
    }
    stale.clear();
  }
}
