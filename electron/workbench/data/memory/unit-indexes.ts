import type { SourceLang } from '../../../../shared/text.ts';
import { readCharacters, readWords } from '../../../engine/matching/concordance.ts';
import { buildFuzzyBlock } from '../../../engine/matching/fuzzy-block.ts';
import type { Placed } from '../../../engine/matching/fuzzy-search.ts';
import { buildPostings } from '../../../engine/matching/postings.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';

/** As in the triggers on `units`. */
export const BLOCK_SIZE = 2 ** 13;

export const startsBlock = (unitId: number) => unitId % BLOCK_SIZE === 0;

const INDEXES = {
  fuzzy: { column: 'source_key', build: buildFuzzyBlock },
  source: { column: 'source_key', build: (keys: string[]) => buildPostings(keys, readCharacters) },
  english: { column: 'target', build: (targets: string[]) => buildPostings(targets, readWords) },
};

const ARRAY_TYPES = {
  starts: Uint32Array,
  rows: Uint16Array,
  symbols: Uint16Array,
  offsets: Uint32Array,
  places: Uint16Array,
  frames: Int32Array,
  firstRows: Uint32Array,
};

type IndexName = keyof typeof INDEXES;
type IndexOf<Name extends IndexName> = ReturnType<(typeof INDEXES)[Name]['build']>;
type Column = string;

interface BlockId {
  lang: SourceLang;
  block: number;
}

/** One text for each row of the block: '' where it has no unit of this language. */
function readColumn(db: Db, { lang, block }: BlockId, column: Column): string[] {
  const firstId = block * BLOCK_SIZE;
  const units = sql<[number, string]>(
    db,
    `SELECT id, ${column} FROM units WHERE id BETWEEN ? AND ? AND +lang = ? ORDER BY id`,
  )
    .raw()
    .all(firstId, firstId + BLOCK_SIZE - 1, lang);
  const texts = new Array<string>(units.length > 0 ? units.at(-1)![0] - firstId + 1 : 0).fill('');
  for (const [id, text] of units) texts[id - firstId] = text;
  return texts;
}

function storeBlock(db: Db, id: BlockId): void {
  const columns: Record<Column, string[] | undefined> = {};
  for (const [name, { column, build }] of Object.entries(INDEXES)) {
    const texts = (columns[column] ??= readColumn(db, id, column));
    if (texts.length === 0) {
      sql(db, 'DELETE FROM unit_blocks WHERE lang = @lang AND block = @block').run(id);
      return;
    }
    for (const [part, array] of Object.entries(build(texts)) as [string, ArrayBufferView][]) {
      sql(db, 'INSERT OR REPLACE INTO unit_indexes VALUES (?, ?, ?, ?, ?)').run(
        ...[id.lang, id.block, name, part],
        Buffer.from(array.buffer),
      );
    }
  }
}

/** Stores the indexes that changes have dropped. The next unit would drop the newest block's again. */
export function storeStaleIndexes(db: Db, { withNewest = false } = {}): void {
  const stale = sql<BlockId>(
    db,
    `SELECT lang, block FROM unit_blocks b
     WHERE block < (SELECT seq / ${BLOCK_SIZE} + ? FROM sqlite_sequence WHERE name = 'units')
       AND NOT EXISTS (SELECT 1 FROM unit_indexes WHERE lang = b.lang AND block = b.block)`,
  ).all(Number(withNewest));
  for (const id of stale) write(db, () => storeBlock(db, id));
}

function loadIndex(db: Db, id: BlockId, name: IndexName): object {
  const parts = sql<{ part: keyof typeof ARRAY_TYPES; bytes: Buffer<ArrayBuffer> }>(
    db,
    'SELECT part, bytes FROM unit_indexes WHERE lang = @lang AND block = @block AND name = @name',
  ).all({ ...id, name });
  if (parts.length === 0) return INDEXES[name].build(readColumn(db, id, INDEXES[name].column));
  return Object.fromEntries(
    parts.map(({ part, bytes }) => {
      const Type = ARRAY_TYPES[part];
      return [part, new Type(bytes.buffer, bytes.byteOffset, bytes.length / Type.BYTES_PER_ELEMENT)];
    }),
  );
}

const loaded = new WeakMap<Db, Map<string, { stamp: number; index: object }[]>>();

/** An index's blocks as the memory stands now, newest first. Each is read when first reached, and then kept. */
export function* indexBlocks<Name extends IndexName>(
  db: Db,
  lang: SourceLang,
  name: Name,
): Generator<Placed<IndexOf<Name>>> {
  if (!loaded.has(db)) loaded.set(db, new Map());
  const held = loaded.get(db)!.get(lang + name) ?? [];
  loaded.get(db)!.set(lang + name, held);
  const stamps = sql<[number, number]>(
    db,
    'SELECT block, stamp FROM unit_blocks WHERE lang = ? ORDER BY block DESC',
  )
    .raw()
    .all(lang);
  for (const [block, stamp] of stamps) {
    if (held[block]?.stamp !== stamp) held[block] = { stamp, index: loadIndex(db, { lang, block }, name) };
    yield { firstId: block * BLOCK_SIZE, block: held[block].index as IndexOf<Name> };
  }
}
