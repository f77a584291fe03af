import type { CheckReport, Finding } from '../../../../shared/checks.ts';
import { textAt } from '../../../../shared/text.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { keptWhileSame, lexiconStamp } from '../../store/stamps.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { getCheckSettings } from './check-settings.ts';
import { type Checker, openChecker } from './checker.ts';
import { spellingDictionary } from './word-list.ts';

const keptChecker = keptWhileSame<Checker>();

/** Checks a document as it is saved. After the first time, only the segments that changed are read again. */
export async function checkDocument(db: Db, documentId: number): Promise<CheckReport> {
  const inDictionary = await spellingDictionary();
  const { lang, domain } = getDocument(db, documentId);
  const settings = getCheckSettings(db);
  const check = keptChecker(db, [lexiconStamp(db), documentId, domain, JSON.stringify(settings)], () =>
    openChecker(db, { lang, documentId }, settings, inDictionary),
  );
  const segments = listSegments(db, documentId);
  const indexes = new Map(segments.map(({ id }, index) => [id, index]));
  const dismissed = new Set(
    sql<string>(db, 'SELECT key FROM dismissed_findings WHERE document_id = ?').pluck().all(documentId),
  );
  const { flags, abstract } = check(segments);
  const findings = flags.map((flag): Finding => {
    const key = `${flag.segmentId} ${flag.rule} ${flag.subject}`;
    const words = flag.target && textAt(segments[indexes.get(flag.segmentId)!].target, flag.target);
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
