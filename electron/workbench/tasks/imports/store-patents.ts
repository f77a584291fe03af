import type { PatentRecord } from '../../../../shared/corpus.ts';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { NO_ENGLISH, NO_SOURCE, type Records } from '../../../formats/base/read-context.ts';
import { memoryOfImport } from '../../data/imports/import-rows.ts';
import { type OwnedRow, shareOwnedRow } from '../../data/imports/shares.ts';
import { findPatent } from '../../data/memory/patents.ts';
import { write } from '../../store/write.ts';
import { addPatents, patentFingerprint, type PatentText } from '../corpus/add-patents.ts';
import { flawOf, type ImportRun, withoutFlawed } from './import-run.ts';

const MAX_PATENT_LENGTH = 5_000_000;

function flawOfPatent({ source, target }: PatentRecord) {
  const flaw = flawOf([source, target], MAX_PATENT_LENGTH);
  if (flaw) return flaw;
  if (!hasCjk(source)) return NO_SOURCE;
  if (!/[a-z]/i.test(target)) return NO_ENGLISH;
}

/** Aligns the patents into the memory, and learns from them. */
export async function storePatents(
  { db, job, importId, reading }: ImportRun,
  patents: Records<PatentRecord>,
) {
  const memoryId = memoryOfImport(db, importId);
  const known: OwnedRow[] = [];
  async function* noted(): Records<PatentText> {
    for await (const located of withoutFlawed(patents, reading, flawOfPatent)) {
      const { source, target, ipc = [] } = located.record;
      const lang = reading.lang ?? detectLanguage(source);
      if (![...reading.languages].some((code) => code.startsWith(lang)))
        reading.languages.add(lang).add('en');
      const fingerprint = patentFingerprint(lang, source, target);
      const same = findPatent(db, memoryId, fingerprint);
      if (same) known.push(same);
      if (reading.domain && !ipc.includes(reading.domain)) located.record.ipc = [...ipc, reading.domain];
      yield { ...located, record: { ...located.record, lang, fingerprint } };
    }
  }
  const { added, merged } = await addPatents(db, job, importId, noted());
  write(db, () => known.forEach((patent) => shareOwnedRow(db, importId, 'patents', patent)));
  return { added, merged };
}
