import { formatCount } from '../docx/number-formats.ts';
import { partAt } from './doc-properties.ts';

const LIST_SIZE = 28;
const LEVEL_SIZE = 28;
const OVERRIDE_SIZE = 16;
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

function readLists(main: Buffer, table: Buffer): Map<number, Level[]> {
  const lists = new Map<number, Level[]>();
  if (partAt(main, table, 0x2e2).length === 0) return lists;
  const first = main.readUInt32LE(0x2e2) + 2;
  const count = table.readUInt16LE(first - 2);
  let at = first + count * LIST_SIZE;
  function nextLevel(): Level {
    const [start, format] = [table.readInt32LE(at), table[at + 4]];
    const textAt = at + LEVEL_SIZE + table[at + 24] + table[at + 25] + 2;
    at = textAt + 2 * table.readUInt16LE(textAt - 2);
    return { start, format, text: table.toString('utf16le', textAt, at) };
  }
  for (let i = 0; i < count; i++) {
    const list = first + i * LIST_SIZE;
    lists.set(table.readInt32LE(list), Array.from({ length: table[list + 26] & 1 ? 1 : 9 }, nextLevel));
  }
  return lists;
}

/** Works out automatic numbers, when it is called for each numbered paragraph in turn. */
export function createNumbering(main: Buffer, table: Buffer): (list: number, depth: number) => string {
  const lists = readLists(main, table);
  const uses = partAt(main, table, 0x2ea);
  const counted = new Map<Level[], number[]>();
  return (list, depth) => {
    const use = 4 + (list - 1) * OVERRIDE_SIZE;
    const levels = list > 0 && use + 4 <= uses.length ? lists.get(uses.readInt32LE(use)) : undefined;
    const level = levels?.at(depth);
    if (!levels || !level || level.format === BULLET) return '';
    const counts = (counted.get(levels) ?? []).slice(0, depth + 1);
    counts[depth] = depth in counts ? counts[depth] + 1 : level.start;
    counted.set(levels, counts);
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
