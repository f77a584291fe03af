// The formatting of a Word 97–2003 file, as [MS-DOC] lays it out.

/** Operands by the code of their property. */
type Listed = ReadonlyMap<number, Buffer>;
export type Properties = Pick<Listed, 'get'>;

const PAGE = 512;
const OPERAND_SIZES = [1, 1, 2, 4, 2, 2, 0, 3];
const TABLE_DEFINITION = 0xd608;
const PARAGRAPH_STYLE = 0x4600;
const [OF_PARAGRAPHS, OF_CHARACTERS] = [1, 2];
const MAX_INHERITANCE = 20;
const NONE: Listed = new Map();

function propertiesIn(list: Buffer): Listed {
  const properties = new Map<number, Buffer>();
  for (let at = 0; at + 2 < list.length;) {
    const code = list.readUInt16LE(at);
    at += 2;
    const size =
      OPERAND_SIZES[code >> 13] || (code === TABLE_DEFINITION ? list.readUInt16LE(at) : list[at]) + 1;
    properties.set(code, list.subarray(at, (at += size)));
  }
  return properties;
}

/** The part of the table stream whose place and length the main stream gives at `pointer`. */
export const partAt = (main: Buffer, table: Buffer, pointer: number) =>
  table.subarray(main.readUInt32LE(pointer)).subarray(0, main.readUInt32LE(pointer + 4));

/** After the number of its style, which is given as a property too. */
function paragraphProperties(withStyle: Buffer): Listed {
  return new Map([[PARAGRAPH_STYLE, withStyle.subarray(0, 2)], ...propertiesIn(withStyle.subarray(2))]);
}

const KINDS = {
  character: {
    pointer: 0xfa,
    entrySize: 1,
    style: 0x4a30,
    read: (entry: Buffer) => propertiesIn(entry.subarray(1, 1 + entry[0])),
  },
  paragraph: {
    pointer: 0x102,
    entrySize: 13,
    style: PARAGRAPH_STYLE,
    read: (entry: Buffer) =>
      paragraphProperties(entry[0] ? entry.subarray(1, 2 * entry[0]) : entry.subarray(2, 2 + 2 * entry[1])),
  },
};

/** Gives a style's properties with those that it inherits. A paragraph's style has some for its characters too. */
function readStyles(main: Buffer, table: Buffer): (style?: number) => Listed {
  const sheet = partAt(main, table, 0xa2);
  const [count, fixedSize] = [sheet.readUInt16LE(2), sheet.readUInt16LE(4)];
  const styles: ({ base: number; own: Listed } | undefined)[] = [];
  for (let at = 2 + sheet.readUInt16LE(0); styles.length < count && at < sheet.length;) {
    const style = sheet.subarray(at + 2, at + 2 + sheet.readUInt16LE(at));
    at += 2 + style.length;
    const kind = style.length > 0 ? style[2] & 15 : 0;
    if (kind !== OF_PARAGRAPHS && kind !== OF_CHARACTERS) {
      styles.push(undefined);
      continue;
    }
    const afterName = fixedSize + 4 + 2 * style.readUInt16LE(fixedSize);
    const listAt = (at: number) =>
      style.subarray(at + 2, at + 2 < style.length ? at + 2 + style.readUInt16LE(at) : 0);
    const list = listAt(afterName);
    const ofCharacters =
      kind === OF_PARAGRAPHS ? listAt(afterName + 2 + list.length + (list.length & 1)) : list;
    styles.push({
      base: style.readUInt16LE(2) >> 4,
      own: new Map([
        ...(kind === OF_PARAGRAPHS ? propertiesIn(list.subarray(2)) : NONE),
        ...propertiesIn(ofCharacters),
      ]),
    });
  }
  const inherited = (number = -1, depth = 0): Listed => {
    const style = depth < MAX_INHERITANCE && styles[number];
    return style ? new Map([...inherited(style.base, depth + 1), ...style.own]) : NONE;
  };
  return inherited;
}

/** Finds the properties of the character or the paragraph at a place in the file. */
export function propertyFinder(main: Buffer, table: Buffer, kind: keyof typeof KINDS) {
  const { pointer, entrySize, style, read } = KINDS[kind];
  const styled = readStyles(main, table);
  const index = partAt(main, table, pointer);
  const pages = (index.length - 4) / 8;
  const runs: { start: number; end: number; properties: Listed }[] = [];
  for (let i = 0; i < pages; i++) {
    const page = main.subarray(index.readUInt32LE((pages + 1 + i) * 4) * PAGE).subarray(0, PAGE);
    const count = page[PAGE - 1];
    for (let j = 0; j < count; j++) {
      const offset = 2 * page[(count + 1) * 4 + j * entrySize];
      const own = offset ? read(page.subarray(offset)) : NONE;
      const properties = new Map([...styled(own.get(style)?.readUInt16LE()), ...own]);
      runs.push({ start: page.readUInt32LE(j * 4), end: page.readUInt32LE(j * 4 + 4), properties });
    }
  }
  let at = 0;
  return (place: number, beneath: Properties = NONE): Properties => {
    while (at > 0 && runs[at].start > place) at--;
    while (at < runs.length - 1 && runs[at].end <= place) at++;
    const { properties } = runs.at(at) ?? { properties: NONE };
    return { get: (code) => properties.get(code) ?? beneath.get(code) };
  };
}

export function fontNames(main: Buffer, table: Buffer): string[] {
  const fonts = partAt(main, table, 0x112);
  const names: string[] = [];
  for (let at = 4; at < fonts.length; at += fonts[at] + 1)
    names.push(fonts.toString('utf16le', at + 40, at + 1 + fonts[at]).split('\0')[0]);
  return names;
}

/** For each cell of the row that ends here, whether it continues the cell above. */
export function mergedCells(rowEnd: Properties): boolean[] {
  const definition = rowEnd.get(TABLE_DEFINITION);
  const count = definition?.[2] ?? 0;
  return Array.from(
    { length: count },
    (_, i) => ((definition![3 + 2 * (count + 1) + 20 * i] >> 5) & 3) === 1,
  );
}
