import { formatCount } from '../docx/number-formats.ts';
import { partAt } from './doc-properties.ts';

const LIST_SIZE = 28;
const LEVEL_SIZE = 28;
const USE_SIZE = 16;
const [HAS_START, HAS_FORMAT] = [16, 32];
const BULLET = 23;
/** By Word's codes for them. */
const FORMATS: Record<number, string | undefined> = {
  1: 'upperRoman',
  2: 'lowerRoman',
  3: 'upperLetter',
  4: 'lowerLetter',
  5: 'ordinal',
  10: 'ideographDigital',
  11: 'japaneseCounting',
  14: 'decimalFullWidth',
  18: 'decimalEnclosedCircle',
  19: 'decimalFullWidth2',
  20: 'aiueo',
  21: 'iroha',
  22: 'decimalZero',
  30: 'ideographTraditional',
  33: 'taiwaneseCounting',
  35: 'taiwaneseCounting',
  37: 'chineseCounting',
  39: 'chineseCounting',
  255: 'none',
};

interface Level {
  start: number;
  format: number;
  /** The characters 0 to 8 stand for the numbers of the levels. */
  text: string;
}

/** Reads a level at `place.at`, and moves on past it. */
function readLevel(table: Buffer, place: { at: number }): Level {
  const { at } = place;
  const textAt = at + LEVEL_SIZE + table[at + 24] + table[at + 25] + 2;
  place.at = textAt + 2 * table.readUInt16LE(textAt - 2);
  const text = table.toString('utf16le', textAt, place.at);
  return { start: table.readInt32LE(at), format: table[at + 4], text };
}

function readLists(main: Buffer, table: Buffer): Map<number, Level[]> {
  const lists = new Map<number, Level[]>();
  if (partAt(main, table, 0x2e2).length === 0) return lists;
  const first = main.readUInt32LE(0x2e2) + 2;
  const count = table.readUInt16LE(first - 2);
  const place = { at: first + count * LIST_SIZE };
  for (let i = 0; i < count; i++) {
    const list = first + i * LIST_SIZE;
    const levels = Array.from({ length: table[list + 26] & 1 ? 1 : 9 }, () => readLevel(table, place));
    lists.set(table.readInt32LE(list), levels);
  }
  return lists;
}

/** Paragraphs name a use of a list, which may start it again or number it otherwise. */
function readUses(main: Buffer, table: Buffer) {
  const lists = readLists(main, table);
  if (partAt(main, table, 0x2ea).length === 0) return [];
  const first = main.readUInt32LE(0x2ea) + 4;
  const count = table.readUInt32LE(first - 4);
  const place = { at: first + count * USE_SIZE };
  return Array.from({ length: count }, (_, i) => {
    const id = table.readInt32LE(first + i * USE_SIZE);
    const levels = [...(lists.get(id) ?? [])];
    const restarting = new Set<number>();
    place.at += 4;
    for (let left = table[first + i * USE_SIZE + 12]; left > 0; left--) {
      const [start, flags] = [table.readInt32LE(place.at), table[place.at + 4]];
      const depth = flags & 15;
      place.at += 8;
      if (flags & HAS_FORMAT) levels[depth] = readLevel(table, place);
      else if (flags & HAS_START && depth in levels) levels[depth] = { ...levels[depth], start };
      if (flags & HAS_START) restarting.add(depth);
    }
    return { id, levels, restarting };
  });
}

/** Works out automatic numbers, when it is called for each numbered paragraph in turn. */
export function createNumbering(main: Buffer, table: Buffer): (use: number, depth: number) => string {
  const uses = readUses(main, table);
  // The uses of one list count on from one another.
  const counted = new Map<number, number[]>();
  return (use, depth) => {
    if (!(use - 1 in uses)) return '';
    const { id, levels, restarting } = uses[use - 1];
    const level = levels.at(depth);
    if (!level || level.format === BULLET) return '';
    const counts = (counted.get(id) ?? []).slice(0, restarting.delete(depth) ? depth : depth + 1);
    counts[depth] = depth in counts ? counts[depth] + 1 : level.start;
    counted.set(id, counts);
    return [...level.text]
      .map((character) => {
        const at = character.charCodeAt(0);
        if (at >= levels.length) return character;
        const { start, format } = levels[at];
        return formatCount(FORMATS[format] ?? 'decimal', counts[at] ?? start);
      })
      .join('');
  };
}
