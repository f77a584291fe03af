import { MAX_SEGMENT_LENGTH } from '../../../../shared/text.ts';
import type { UnitRecord } from '../../../../shared/corpus.ts';
import type { Records } from '../../../formats/base/read-context.ts';
import { memoryOfImport } from '../../data/imports/import-rows.ts';
import { shareOwnedRow } from '../../data/imports/shares.ts';
import { findSameUnit } from '../../data/memory/read-units.ts';
import { addUnit } from '../../data/memory/units.ts';
import { flawOf, type ImportRun, storeAll, withoutFlawed } from './import-run.ts';

export function storeUnits(run: ImportRun, units: Records<UnitRecord>) {
  const { db, importId, reading } = run;
  const memoryId = memoryOfImport(db, importId);
  const sound = withoutFlawed(units, reading, ({ source, target }) =>
    flawOf([source, target], MAX_SEGMENT_LENGTH),
  );
  return storeAll(run, sound, (unit) => {
    const same = findSameUnit(db, memoryId, unit);
    if (same) {
      shareOwnedRow(db, importId, 'units', same);
      return false;
    }
    const domains = reading.domain && [...new Set([...(unit.details?.domains ?? []), reading.domain])];
    addUnit(db, {
      ...unit,
      memoryId,
      importId,
      details: domains ? { ...unit.details, domains } : unit.details,
    });
    return true;
  });
}
