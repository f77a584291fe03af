import type { SourceLang } from '../../../../shared/text.ts';
import { pasteDocument } from '../../data/documents/documents.ts';
import { saveDraft } from '../../tasks/drafts/drafts.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { type Decision, decidePair } from '../../tasks/review/decisions.ts';
import type { Db } from '../../store/db.ts';
import { importPatents, testWorkspace } from '../../testing.ts';

// Fixtures for the tests of drafting and checks. All text is invented.

const PARTS = [
  ['导向板', 'guide plate'],
  ['连接杆', 'connecting rod'],
  ['第一连接杆', 'first connecting rod'],
  ['支撑杆', 'support rod'],
  ['导向轮', 'guide wheel'],
  ['支撑板', 'support plate'],
];

export const INVENTED_PATENTS = [...PARTS, ...PARTS].map(([source, target], n) => ({
  source: `${source}(${n + 2})设置于底座(1)上。所述底座(1)与${source}(${n + 2})固定连接。`,
  target: `The ${target} (${n + 2}) is disposed on the base (1). The base (1) is fixedly connected to the ${target} (${n + 2}).`,
}));

export async function learnedWorkspace(): Promise<Db> {
  const db = testWorkspace();
  await importPatents(db, INVENTED_PATENTS);
  return db;
}

export const decide = (
  db: Db,
  source: string,
  target: string,
  status: Decision['status'],
  lang: SourceLang = 'zh',
) => decidePair(db, { lang, source, target, status });

/** A pasted document, with drafts for its first segments. */
export function documentOf(db: Db, text: string, drafts: readonly string[] = []) {
  const documentId = pasteDocument(db, { text });
  const segments = listSegments(db, documentId);
  drafts.forEach((target, i) => saveDraft(db, { segmentId: segments[i].id, target, origin: null }));
  return { documentId, segments };
}
