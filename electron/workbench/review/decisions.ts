import type { Action } from '../../../shared/history.ts';
import { msg, UserError } from '../../../shared/message.ts';
import { stripTags } from '../../../shared/markup.ts';
import { undoable } from '../history/actions.ts';
import { enterAcceptedPair, type TermPair, withdrawPair } from '../lexicon/decided-pairs.ts';
import { ENTRY_TABLES, termKey } from '../lexicon/entries.ts';
import { currentUser } from '../settings/settings.ts';
import { type Db, now, sql } from '../store/db.ts';
import { write } from '../store/write.ts';

export interface Decision extends TermPair {
  status: 'approved' | 'rejected';
  /** The suggestion that this pair is a correction of, which is rejected in the same step. */
  corrects?: Omit<TermPair, 'lang'>;
}

const tidy = (term: string) => stripTags(term).replace(/\s+/g, ' ').trim();

function ensurePair(db: Db, { lang, source, target }: TermPair): number {
  const [sourceKey, targetKey] = [termKey(lang, source), termKey('en', target)];
  if (!sourceKey || !targetKey) throw new UserError(msg('A term pair needs words on both sides.'));
  return sql<{ id: number }>(
    db,
    `INSERT INTO pairs (lang, source, source_key, target, target_key) VALUES (?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET lang = lang RETURNING id`,
  ).get(lang, source, sourceKey, target, targetKey)!.id;
}

function setStatus(db: Db, id: number, pair: TermPair, status: Decision['status']): void {
  sql(
    db,
    'UPDATE pairs SET status = ?, source = ?, target = ?, decided_by = ?, decided_at = ? WHERE id = ?',
  ).run(...[status, pair.source, pair.target, currentUser(db), now(), id]);
  if (status === 'approved') enterAcceptedPair(db, pair);
  else withdrawPair(db, pair);
}

export function decidePair(db: Db, { lang, status, corrects, ...terms }: Decision): Action {
  const [source, target] = [tidy(terms.source), tidy(terms.target)];
  const label =
    status === 'approved'
      ? msg('Accepted {source} → {target}', { source, target })
      : msg('Rejected {source} → {target}', { source, target });
  return write(db, () => {
    // The rows are made outside the undoable step, so that undo keeps what mining has counted on them since.
    const id = ensurePair(db, { lang, source, target });
    const correctedId = corrects && ensurePair(db, { lang, ...corrects });
    return undoable(db, { scope: 'terms', label, tables: ['pairs', ...ENTRY_TABLES] }, () => {
      if (correctedId && correctedId !== id) setStatus(db, correctedId, { lang, ...corrects }, 'rejected');
      setStatus(db, id, { lang, source, target }, status);
    });
  });
}
