import type { Action } from '../../../../shared/history.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { enterAcceptedPair, withdrawPair } from '../../data/lexicon/decided-pairs.ts';
import { ENTRY_TABLES } from '../../data/lexicon/entries.ts';
import { ensurePairRow, storeDecision } from '../../data/pairs/decisions.ts';
import { termKey, type TermPair } from '../../data/pairs/keys.ts';
import { type Db, now } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { currentUser } from '../../store/settings.ts';
import { write } from '../../store/write.ts';

export interface Decision extends TermPair {
  status: 'approved' | 'rejected';
  /** The suggestion that this pair is a correction of, which is rejected in the same step. */
  corrects?: Omit<TermPair, 'lang'>;
}

const tidy = (term: string) => stripTags(term).replace(/\s+/g, ' ').trim();

/** What an undoable decision must journal. */
export const DECISION_TABLES = ['pairs', ...ENTRY_TABLES];

/** A decision on a pair that has its row. */
export interface Verdict extends TermPair {
  id: number;
  status: Decision['status'];
  /** Who decided, where that is not the current user. */
  by?: string;
}

function ensurePair(db: Db, pair: TermPair, status: Decision['status']): Verdict {
  const [lang, source, target] = [pair.lang, tidy(pair.source), tidy(pair.target)];
  const [sourceKey, targetKey] = [termKey(lang, source), termKey('en', target)];
  if (!sourceKey || !targetKey) throw new UserError(msg('A term pair needs words on both sides.'));
  const id = ensurePairRow(db, { lang, source, sourceKey, target, targetKey });
  return { id, lang, source, target, status };
}

/**
 * Gives a decision's pairs their rows. Call inside `write` but outside the undoable step, so that undo keeps what
 * mining has counted on them since.
 */
export function toVerdicts(db: Db, decision: Decision): Verdict[] {
  const verdict = ensurePair(db, decision, decision.status);
  const corrected =
    decision.corrects && ensurePair(db, { lang: decision.lang, ...decision.corrects }, 'rejected');
  return corrected && corrected.id !== verdict.id ? [corrected, verdict] : [verdict];
}

/** Call inside an undoable step. */
export function recordVerdicts(db: Db, verdicts: readonly Verdict[], inBulk = false): void {
  const [user, at] = [currentUser(db), now()];
  for (const verdict of verdicts) {
    const { status, by = user } = verdict;
    storeDecision(db, { ...verdict, by, at, inBulk });
    if (status === 'approved') enterAcceptedPair(db, verdict);
    else withdrawPair(db, verdict);
  }
}

export function decidePair(db: Db, decision: Decision): Action {
  const [source, target] = [tidy(decision.source), tidy(decision.target)];
  const label =
    decision.status === 'approved'
      ? msg('Accepted {source} → {target}', { source, target })
      : msg('Rejected {source} → {target}', { source, target });
  return write(db, () => {
    const verdicts = toVerdicts(db, decision);
    return undoable(db, { scope: 'terms', label, tables: DECISION_TABLES }, () =>
      recordVerdicts(db, verdicts),
    );
  });
}
