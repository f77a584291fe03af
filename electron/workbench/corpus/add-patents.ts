import { hash } from 'node:crypto';
import type { PatentRecord } from '../../../shared/corpus.ts';
import type { ImportCounts } from '../../../shared/imports.ts';
import { msg } from '../../../shared/message.ts';
import { type SourceLang, textAt } from '../../../shared/text.ts';
import { detectLanguage, languages } from '../../engine/text/language.ts';
import { alignSentences } from '../alignment/align-text.ts';
import type { Job } from '../jobs/job.ts';
import { learnFromMemory } from '../learning/learn.ts';
import { addUnit } from '../memory/units.ts';
import { type Db, insert, sql } from '../store/db.ts';
import { write } from '../store/write.ts';

const BATCH_SIZE = 50;

export interface AlignedPatent extends Omit<PatentRecord, 'source' | 'target'> {
  lang: SourceLang;
  fingerprint: string;
  units: { source: string; target: string; confidence: number }[];
}

export const patentFingerprint = (lang: SourceLang, source: string, target: string) =>
  hash('sha256', `${languages[lang].key(source)}\n${target.replace(/\s+/g, '')}`, 'base64');

const isStored = (db: Db, fingerprint: string) =>
  Boolean(sql(db, 'SELECT 1 FROM patents WHERE fingerprint = ?').get(fingerprint));

/** False when the workspace has this patent already. Call inside `write`. */
export function storePatent(db: Db, importId: number, patent: AlignedPatent): boolean {
  const { id, lang, fingerprint, sourceTitle = '', targetTitle = '', ipc = [], units } = patent;
  if (isStored(db, fingerprint)) return false;
  const patentId = insert(
    db,
    'INSERT INTO patents (import_id, name, fingerprint, lang, source_title, target_title, ipc) VALUES (?, ?, ?, ?, ?, ?, ?)',
    ...[importId, id, fingerprint, lang, sourceTitle, targetTitle, JSON.stringify(ipc)],
  );
  if (sourceTitle && targetTitle)
    addUnit(db, { lang, source: sourceTitle, target: targetTitle, importId, patentId });
  units.forEach((unit, i) =>
    addUnit(db, { ...unit, lang, importId, patentId, previousSource: units[i - 1]?.source ?? '' }),
  );
  return true;
}

/** Aligns patents into the memory and learns from them, as part of the import `importId`. */
export async function addPatents(
  db: Db,
  job: Job,
  importId: number,
  records: AsyncIterable<{ record: PatentRecord; fraction: number }>,
  sourceLang?: SourceLang,
): Promise<ImportCounts> {
  const counts: ImportCounts = { added: 0, merged: 0, skipped: [] };
  const batch: AlignedPatent[] = [];
  const flush = () =>
    write(db, () => {
      for (const patent of batch.splice(0)) counts[storePatent(db, importId, patent) ? 'added' : 'merged']++;
    });
  for await (const { record, fraction } of records) {
    job.progress(msg('Aligning sentences'), fraction);
    const { source, target, ...about } = record;
    const lang = sourceLang ?? detectLanguage(source);
    const fingerprint = patentFingerprint(lang, source, target);
    const beads = isStored(db, fingerprint) ? [] : alignSentences(db, lang, source, target);
    const units = beads.map((bead) => ({
      source: textAt(source, bead.source),
      target: textAt(target, bead.target),
      confidence: bead.confidence,
    }));
    if (batch.push({ ...about, lang, fingerprint, units }) === BATCH_SIZE) flush();
  }
  flush();
  learnFromMemory(db, job, { importId });
  return counts;
}
