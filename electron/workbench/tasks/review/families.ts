import { familyEnglish, familyStem } from '../../../engine/terms/families.ts';
import { notForbidden } from '../../data/lexicon/known-pairs.ts';
import type { PairKeys } from '../../data/pairs/keys.ts';
import { waitingAmong } from '../../data/pairs/queue.ts';
import { type PairRow, pairsWithEnglish } from '../../data/pairs/read-pairs.ts';
import type { Db } from '../../store/db.ts';

/** The undecided pairs that differ from this one only by an ordinal on both sides. Bans stand, so none is forbidden. */
export function waitingRelatives(db: Db, pair: PairKeys): PairRow[] {
  const stem = familyStem(pair);
  const english = familyEnglish(stem);
  const relatives = pairsWithEnglish(db, english).filter(
    (other) =>
      other.lang === pair.lang &&
      other.sourceKey !== pair.sourceKey &&
      familyStem(other).sourceKey === stem.sourceKey &&
      familyStem(other).targetKey === stem.targetKey &&
      (other.frequency > 0 || other.proposal !== null),
  );
  const waiting = new Set(
    waitingAmong(
      db,
      relatives.map(({ id }) => id),
      notForbidden,
    ),
  );
  return relatives
    .filter(({ id }) => waiting.has(id))
    .sort((a, b) => english.indexOf(a.targetKey) - english.indexOf(b.targetKey));
}
