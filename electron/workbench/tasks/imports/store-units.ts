import { MAX_SEGMENT_LENGTH } from '../../../../shared/api/procedure.ts';
import type { UnitRecord } from '../../../../shared/corpus.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Records } from '../../../formats/base/read-context.ts';
import { addUnit } from '../../data/memory/units.ts';
import { sql } from '../../store/db.ts';
import { flawOf, type ImportRun, storeAll, withoutFlawed } from './import-run.ts';
import { type OwnedRow, shareOwnedRow } from './shares.ts';

const SAME_UNIT =
  'SELECT id, import_id AS importId FROM units WHERE lang = ? AND source_key = ? AND source = ? AND target = ?';

const asStored = (text: string) => stripTags(text).trim();

export function storeUnits(run: ImportRun, units: Records<UnitRecord>) {
  const { db, importId, reading } = run;
  const sound = withoutFlawed(units, reading, ({ source, target }) =>
    flawOf([source, target], MAX_SEGMENT_LENGTH),
  );
  return storeAll(run, sound, (unit) => {
    const { lang, source, target } = unit;
    const same = sql<OwnedRow>(db, SAME_UNIT).get(
      lang,
      languages[lang].key(source),
      asStored(source),
      asStored(target),
    );
    if (same) {
      shareOwnedRow(db, importId, 'units', same);
      return false;
    }
    const domains = reading.domain && [...new Set([...(unit.details?.domains ?? []), reading.domain])];
    addUnit(db, { ...unit, importId, details: domains ? { ...unit.details, domains } : unit.details });
    return true;
  });
}
