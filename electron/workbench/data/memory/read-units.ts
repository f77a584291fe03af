import { stripTags } from '../../../../shared/markup.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { documentNameSql } from '../documents/fragments.ts';
import { importNameSql, notHalfImported } from '../imports/import-rows.ts';
import type { OwnedRow } from '../imports/shares.ts';
import { type Db, sql } from '../../store/db.ts';
import { patentNameSql } from './fragments.ts';

export interface UnitRow {
  id: number;
  memoryId: number;
  lang: SourceLang;
  source: string;
  target: string;
  confidence: number;
  author: string;
  updatedAt: string;
  /** The patent, document or file that it came from. */
  origin: string | null;
}

const COLUMNS = `id, memory_id AS memoryId, lang, source, target, confidence, author, updated_at AS updatedAt,
  coalesce(${patentNameSql('u.patent_id')}, ${documentNameSql('u.document_id')}, ${importNameSql('u.import_id')}) AS origin`;

/** What is offered leaves out an import that is still running, or has failed. */
const IN_USE = notHalfImported('u');

export const readUnit = (db: Db, id: number) =>
  sql<UnitRow>(db, `SELECT ${COLUMNS} FROM units u WHERE id = ? AND ${IN_USE}`).get(id);

export const countUnits = (db: Db) => sql<number>(db, 'SELECT count(*) FROM units').pluck().get()!;

export const hasUnitsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql(db, 'SELECT 1 FROM units WHERE lang = ? AND source_key = ?').get(lang, sourceKey) !== undefined;

export const unitOfSegment = (db: Db, segmentId: number) =>
  sql<number>(db, 'SELECT id FROM units WHERE segment_id = ?').pluck().get(segmentId);

export const memoryOfUnit = (db: Db, id: number) =>
  sql<number>(db, 'SELECT memory_id FROM units WHERE id = ?').pluck().get(id);

/** The condition that a unit is in one of the memories that `memoryList` gives as its parameter. */
const IN_MEMORIES = '(@memories IS NULL OR +memory_id IN (SELECT value FROM json_each(@memories)))';
const memoryList = (ids?: readonly number[]) => ({ memories: ids ? JSON.stringify(ids) : null });

/** A unit of that memory that has the very same two texts. */
export const findSameUnit = (
  db: Db,
  memoryId: number,
  { lang, source, target }: Pick<UnitRow, 'lang' | 'source' | 'target'>,
) =>
  sql<OwnedRow>(
    db,
    'SELECT id, import_id AS importId FROM units WHERE lang = ? AND source_key = ? AND source = ? AND target = ? AND memory_id = ?',
  ).get(lang, languages[lang].key(source), stripTags(source).trim(), stripTags(target).trim(), memoryId);

const MOST_EQUAL = 200;

/** Those after `previousKey` and the translator's own first, so that a thousand imported repeats cannot hide them. */
export const unitsWithKey = (
  db: Db,
  lang: SourceLang,
  key: string,
  previousKey: string | null,
  memoryIds?: readonly number[],
) =>
  sql<UnitRow & { inContext: number }>(
    db,
    `SELECT ${COLUMNS}, coalesce(previous_key = ?, 0) AS inContext
     FROM units u WHERE lang = ? AND source_key = ? AND ${IN_MEMORIES} AND ${IN_USE}
     ORDER BY inContext DESC, segment_id IS NULL, id DESC LIMIT ${MOST_EQUAL}`,
  ).all(previousKey, lang, key, memoryList(memoryIds));

/** Reads a unit if it is less sure than `below`, and has `needle` in its source key or its lower-case English. */
export function unitReaderFor(db: Db, side: 'source' | 'target', needle: string, below: number) {
  const column = side === 'source' ? 'source_key' : 'lower(target)';
  const unit = sql<UnitRow>(
    db,
    `SELECT ${COLUMNS} FROM units u WHERE id = ? AND confidence < ? AND instr(${column}, ?) AND ${IN_USE}`,
  );
  return (id: number) => unit.get(id, below, needle);
}

/** The newest units before the id `before` that are less sure than `below`. */
export const unitsBefore = (
  db: Db,
  before: number,
  below: number,
  lang: SourceLang | undefined,
  limit: number,
  memoryIds?: readonly number[],
) =>
  sql<UnitRow>(
    db,
    `SELECT ${COLUMNS} FROM units u WHERE id < ? AND confidence < ? AND coalesce(+lang = ?, 1) AND ${IN_MEMORIES} AND ${IN_USE}
     ORDER BY id DESC LIMIT ${limit}`,
  ).all(before, below, lang, memoryList(memoryIds));

/** What a translator last confirmed for a source, in one memory. */
export const lastConfirmedEnglish = (db: Db, memoryId: number, lang: string, sourceKey: string) =>
  sql<string>(
    db,
    `SELECT target FROM units WHERE lang = ? AND source_key = ? AND +memory_id = ? AND +segment_id IS NOT NULL
     ORDER BY id DESC LIMIT 1`,
  )
    .pluck()
    .get(lang, sourceKey, memoryId);
