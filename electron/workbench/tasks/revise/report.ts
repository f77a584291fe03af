import { parse } from 'node:path';
import { checksReport } from '../../../formats/report/checks-report.ts';
import { checkDocument } from '../../assist/checks/check-document.ts';
import { getDocument } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';

/** A document with the findings that are not dismissed, as one web page. */
export async function reportOn(db: Db, documentId: number) {
  const findings = (await checkDocument(db, documentId)).findings.filter(({ dismissed }) => !dismissed);
  const [document, segments] = [getDocument(db, documentId), listSegments(db, documentId)];
  const name = `${parse(document.name.split(' · ')[0]).name}-checks.html`;
  return { name, content: checksReport(document, segments, findings), segments, findings };
}
