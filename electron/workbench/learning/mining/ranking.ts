import { msg } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { confidences } from '../../../engine/terms/confidence.ts';
import { currentWeights } from '../../data/pairs/mining-state.ts';
import { storeRank, talliesOf, toTally } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';
import { write } from '../../store/write.ts';

const TERMS_A_BATCH = 2000;

/** A pair's confidence depends on its rivals, so all pairs of a source term are ranked together. */
export function rankTerms(db: Db, lang: SourceLang, sourceKeys: Iterable<string>): void {
  write(db, () => {
    const weights = currentWeights(db);
    for (const sourceKey of sourceKeys) {
      const rows = talliesOf(db, lang, sourceKey);
      confidences(weights, rows.map(toTally)).forEach((confidence, i) => {
        if (confidence !== rows[i].confidence) storeRank(db, { ...rows[i], confidence });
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
