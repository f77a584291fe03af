import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Db, sql } from '../../store/db.ts';
import { notHalfImported } from '../imports/import-rows.ts';
import type { SharedRow, SharedRows, Stamp } from '../team/shared-rows.ts';
import type { UnitRow } from './read-units.ts';
import { addUnit, deleteUnit } from './units.ts';

interface UnitStamp extends Stamp {
  lang: SourceLang;
  confidence: number;
  details?: object;
}

const ABOUT_LENGTH = 60;

// The sentence before a unit is left out: it may be of a document that was never confirmed.
function read(db: Db, id: number): SharedRow<UnitStamp> | undefined {
  const unit = sql<Omit<UnitRow, 'id' | 'origin'> & { details: string | null }>(
    db,
    `SELECT memory_id AS memoryId, lang, source, target, confidence, author, updated_at AS updatedAt, details
     FROM units WHERE id = ?`,
  ).get(id);
  if (!unit) return undefined;
  const { memoryId, lang, source, target, confidence, author: by, updatedAt: at } = unit;
  const details = unit.details === null ? undefined : (JSON.parse(unit.details) as object);
  return {
    localId: memoryId,
    fields: { source, target, ...(confidence === 1 && { vetted: 'yes' }) },
    stamp: { about: source.slice(0, ABOUT_LENGTH).toWellFormed(), by, at, lang, confidence, details },
  };
}

function store(db: Db, { localId, fields, stamp }: SharedRow<UnitStamp>, id?: number): number {
  const { source, target } = fields;
  const { lang, by: author, at: updatedAt, details } = stamp;
  const confidence = fields.vetted ? 1 : Math.min(stamp.confidence, 1 - Number.EPSILON);
  if (id === undefined)
    return addUnit(db, { memoryId: localId, lang, source, target, confidence, author, updatedAt, details });
  sql(
    db,
    `UPDATE units SET source = ?, source_key = ?, target = ?, confidence = ?, author = ?, updated_at = ?, details = ?
     WHERE id = ?`,
  ).run(source, languages[lang].key(source), target, confidence, author, updatedAt, details && JSON.stringify(details), id);
  return id;
}

export const sharedUnits: SharedRows<UnitStamp> = {
  sharedAs: 'memory',
  idsSql: `SELECT id FROM units WHERE memory_id = @localId AND ${notHalfImported('units')}`,
  read,
  alike: (db, { localId, fields: { source, target }, stamp: { lang } }) =>
    sql<number>(
      db,
      'SELECT id FROM units WHERE lang = ? AND source_key = ? AND source = ? AND target = ? AND +memory_id = ?',
    )
      .pluck()
      .all(lang, languages[lang].key(source), source, target, localId),
  store,
  remove: deleteUnit,
};
