import type { Action } from '../../../../shared/history.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import { enterAcceptedPair, withdrawPair } from '../../data/lexicon/decided-pairs.ts';
import { ENTRY_TABLES } from '../../data/lexicon/entries.ts';
import { ensurePairRow, storeDecision, waitsBehindAccepted } from '../../data/pairs/decisions.ts';
import { pairKeys, termKey, type TermPair } from '../../data/pairs/keys.ts';
import { type Db, now } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { currentUser } from '../../store/settings.ts';
import { write } from '../../store/write.ts';
import { waitingRelatives } from './families.ts';

export interface Decision extends TermPair {
  status: 'approved' | 'rejected';
  /** The suggestion that this pair is a correction of, which is rejected in the same step. */
  corrects?: Omit<TermPair, 'lang'>;
  reason?: string | null;
  /** Also decides the waiting pairs that differ only by an ordinal. */
  withFamily?: boolean;
  /** Accepting says that the pair is right, and not that it should go before a commoner one that was accepted. */
  isVetting?: boolean;
}

const tidy = (term: string) => stripTags(term).replace(/\s+/g, ' ').trim();

/** What an undoable decision must journal. */
export const DECISION_TABLES = ['pairs', ...ENTRY_TABLES];

/** A decision on a pair that has its row. */
export interface Verdict extends TermPair, Pick<Decision, 'isVetting'> {
  id: number;
  status: Decision['status'];
  /** Who decided, where that is not the current user. */
  by?: string;
  reason?: string | null;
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
  const { status, reason, withFamily, isVetting } = decision;
  const relatives = withFamily
    ? waitingRelatives(db, pairKeys(verdict)).map((pair) => ({ ...pair, status }))
    : [];
  const others = [...(corrected ? [corrected] : []), ...relatives].filter(({ id }) => id !== verdict.id);
  return [...others, verdict].map((each) => ({ ...each, reason, isVetting }));
}

/** Call inside an undoable step. */
export function recordVerdicts(db: Db, verdicts: readonly Verdict[], inBulk = false): void {
  const [user, at] = [currentUser(db), now()];
  for (const verdict of verdicts) {
    const { status, by = user } = verdict;
    const usage = verdict.isVetting && waitsBehindAccepted(db, verdict.id) ? 'admitted' : 'preferred';
    storeDecision(db, { ...verdict, by, at, inBulk });
    if (status === 'approved') enterAcceptedPair(db, verdict, usage);
    else withdrawPair(db, verdict);
  }
}

function labelOf({ status, ...pair }: Decision, count: number): Message {
  const about = { source: tidy(pair.source), target: tidy(pair.target) };
  if (count === 0)
    return status === 'approved'
      ? msg('Accepted {source} → {target}', about)
      : msg('Rejected {source} → {target}', about);
  return status === 'approved'
    ? msg('Accepted {source} → {target} and {count, number} more of its family', { ...about, count })
    : msg('Rejected {source} → {target} and {count, number} more of its family', { ...about, count });
}

export function decidePair(db: Db, decision: Decision): Action {
  return write(db, () => {
    const verdicts = toVerdicts(db, decision);
    const alike = verdicts.filter(({ status }) => status === decision.status);
    const label = labelOf(decision, decision.withFamily ? alike.length - 1 : 0);
    return undoable(db, { scope: 'terms', label, tables: DECISION_TABLES }, () =>
      recordVerdicts(db, verdicts),
    );
  });
}
