import { stat } from 'node:fs/promises';
// eslint-disable-next-line no-restricted-imports -- The file that is read is itself a database.
import Database from 'better-sqlite3';
import type { UnitRecord } from '../../../shared/corpus.ts';
import { inputError, msg, UserError } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import { unitsOf } from '../tmx/read-tmx.ts';
import {
  childrenOf,
  descendantsOf,
  localName,
  textOf,
  type XmlElement,
  type XmlNode,
} from '../xml/element.ts';
import { parseXml } from '../xml/read.ts';
import { element, property, tmxDate, variant } from './tmx-units.ts';

type UnitRow = { id: number } & Partial<
  Record<`${'source' | 'target'}_segment` | `${'creation' | 'change'}_${'user' | 'date'}`, string | null>
>;

/** The fields that a memory's owner has added, such as the client, by the table that holds them. */
const FIELDS = {
  string_attributes: 'string_attributes v',
  picklist_attributes: 'picklist_attributes JOIN picklist_values v ON v.id = picklist_value_id',
};

export const isSqlite = (head: Buffer) => head.toString('latin1', 0, 16) === 'SQLite format 3\0';

const fieldOf = (parent: XmlElement, name: string) => childrenOf(parent, name).map(textOf).join('');

function inlineOf(part: XmlElement): XmlNode {
  if (localName(part.name) !== 'Tag') return fieldOf(part, 'Value');
  const [type, i, id] = ['Type', 'Anchor', 'TagID'].map((name) => fieldOf(part, name));
  if (type === 'Start') return element('bpt', { i, type: id });
  if (type === 'End') return element('ept', { i });
  return fieldOf(part, 'TextEquivalent') || element('ph', { x: i, type: id });
}

function variantOf(name: string, xml?: string | null): XmlElement[] {
  if (!xml) return [];
  const segment = parseXml(name, xml);
  const content = descendantsOf(segment, 'Elements').flatMap((parts) => childrenOf(parts).map(inlineOf));
  return [variant(fieldOf(segment, 'CultureName'), content)];
}

function* unitsIn(db: Database.Database, name: string, reading: ReadContext) {
  const tables = db.prepare<[], string>('SELECT name FROM sqlite_master').pluck().all();
  if (!tables.includes('translation_units'))
    throw inputError(name, undefined, msg('this database is not a Trados memory (.sdltm)'));
  const fields = Object.entries(FIELDS)
    .filter(([table]) => tables.includes(table))
    .map(([, from]) =>
      db.prepare<[number], { name: string; value: string }>(
        `SELECT a.name, v.value FROM ${from} JOIN attributes a ON a.id = v.attribute_id WHERE translation_unit_id = ?`,
      ),
    );
  const total = db.prepare<[], number>('SELECT count(*) FROM translation_units').pluck().get()!;
  let line = 0;
  for (const row of db.prepare<[], UnitRow>('SELECT * FROM translation_units').iterate()) {
    line++;
    let variants: XmlElement[];
    try {
      variants = [row.source_segment, row.target_segment].flatMap((xml) => variantOf(name, xml));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      reading.skip(line, msg('the XML is not well formed (a stray & or <, or a tag left open)'));
      continue;
    }
    const attributes = {
      creationid: row.creation_user ?? undefined,
      creationdate: tmxDate(row.creation_date),
      changeid: row.change_user ?? undefined,
      changedate: tmxDate(row.change_date),
    };
    const properties = fields
      .flatMap((field) => field.all(row.id))
      .map((field) => property(`x-${field.name}`, field.value));
    const unit = { ...element('tu', attributes, [...properties, ...variants]), line };
    for (const record of unitsOf(unit, reading)) yield { record, line, fraction: line / total };
  }
}

/** Streams a Trados Studio memory, which is only read. A unit's line is its place in the memory. */
export async function* readSdltm(file: InputFile, reading: ReadContext): Records<UnitRecord> {
  const { size } = await stat(file.path);
  const db = new Database(file.path, { readonly: true, fileMustExist: true });
  try {
    // SQLite would fill a last page that is cut short with zeros.
    if (size % Number(db.pragma('page_size', { simple: true })))
      throw inputError(file.name, undefined, msg('the file is damaged or cut short'));
    yield* unitsIn(db, file.name, reading);
  } catch (error) {
    if (!(error instanceof Database.SqliteError)) throw error;
    throw inputError(
      file.name,
      undefined,
      msg('the file is damaged or cut short ({detail})', { detail: error.message }),
    );
  } finally {
    db.close();
  }
}
