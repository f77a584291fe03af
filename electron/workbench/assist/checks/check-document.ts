import { beforeGap, type CheckReport, type CheckSettings, type Finding } from '../../../../shared/checks.ts';
import { textAt } from '../../../../shared/text.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { type Db, sql } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';
import { clientOfDocument } from '../../data/documents/document-clients.ts';
import { getCheckSettings } from './check-settings.ts';
import { openChecker } from './checker.ts';
import { spellingDictionary, type WordTest } from './word-list.ts';

/** The domain is an argument so that another one makes a new checker. A confirmed segment does not. */
const keptChecker = cachedUntilChanged(
  ['lexicon', 'steps', 'imports'],
  (db, context: TermContext & { domain: string }, settings: CheckSettings, inDictionary: WordTest) =>
    openChecker(db, context, settings, inDictionary),
);

/** Checks a document as it is saved. After the first time, only the segments that changed are read again. */
export async function checkDocument(db: Db, documentId: number): Promise<CheckReport> {
  const inDictionary = await spellingDictionary();
  const { lang, domain } = getDocument(db, documentId);
  const settings = getCheckSettings(db, clientOfDocument(db, documentId));
  const check = keptChecker(db, { lang, documentId, domain }, settings, inDictionary);
  const segments = listSegments(db, documentId);
  const indexes = new Map(segments.map(({ id }, index) => [id, index]));
  const dismissed = new Set(
    sql<string>(db, 'SELECT key FROM dismissed_findings WHERE document_id = ?').pluck().all(documentId),
  );
  const { flags, abstract } = check(segments);
  const findings = flags.map((flag): Finding => {
    const key = `${flag.segmentId} ${flag.rule} ${flag.subject}`;
    const { target } = segments[indexes.get(flag.segmentId)!];
    const words =
      flag.gap === undefined ? flag.target && textAt(target, flag.target) : beforeGap(target, flag.gap);
    return { ...flag, key, words, dismissed: dismissed.has(key) };
  });
  return {
    findings: findings.sort((a, b) => indexes.get(a.segmentId)! - indexes.get(b.segmentId)!),
    abstract,
  };
}

export function dismissFinding(db: Db, documentId: number, key: string, dismissed: boolean): void {
  const change = dismissed
    ? 'INSERT OR IGNORE INTO dismissed_findings (document_id, key) VALUES (?, ?)'
    : 'DELETE FROM dismissed_findings WHERE document_id = ? AND key = ?';
  write(db, () => sql(db, change).run(getDocument(db, documentId).id, key));
}
