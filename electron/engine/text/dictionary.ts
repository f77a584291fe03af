/** Source words and their English glosses, by folded key. */
export interface Dictionary {
  glosses(key: string): readonly string[];
  has: (key: string) => boolean;
  /** Whether some key starts so. It says yes to a few others too. */
  startsKey: (prefix: string) => boolean;
  keys(): Iterable<string>;
}

/** One line a word: the key, then its glosses, all separated by tabs. */
export const writeDictionary = (entries: Iterable<[string, readonly string[]]>) =>
  Array.from(entries, ([key, glosses]) => `${[key, ...glosses].join('\t')}\n`).join('');

const hashOn = (hash: number, code: number) => Math.imul(hash ^ (hash >>> 15) ^ code, 0x9e3779b1);

function hashOf(key: string): number {
  let hash = 0;
  for (let i = 0; i < key.length; i++) hash = hashOn(hash, key.charCodeAt(i));
  return hash;
}

/** The filter has 2⁴ bits for each slot of the table. */
const FILTER_DEPTH = 4;
/** A record opens with the length of its key in UTF-16, and of its glosses in UTF-8. They follow it in that order. */
const RECORD_HEAD = 2;
const wordsFor = (bytes: number) => Math.ceil(bytes / 4);

/**
 * A packed dictionary is 32-bit words: the shift that makes a hash a slot, a filter with a bit for every beginning of
 * a key, the table of where each record starts (open addressing), and the records.
 */
function layout(shift: number) {
  const slots = 2 ** (32 - shift);
  const table = 1 + (slots << FILTER_DEPTH) / 32;
  return { mask: slots - 1, filter: 1, filterShift: shift - FILTER_DEPTH, table, records: table + slots };
}

/** The text of `writeDictionary`, in a form that is used as it is read from a file, with nothing to parse or index. */
export function packDictionary(text: string): Uint8Array {
  const lines = text.split('\n').slice(0, -1);
  const shift = Math.clz32(lines.length + 1) - 1;
  const { mask, filter, filterShift, table, records } = layout(shift);
  const bytes = Buffer.alloc(4 * (records + (RECORD_HEAD + 1) * lines.length + text.length));
  const words = new Int32Array(bytes.buffer);
  let end = records;
  for (const line of lines) {
    const tab = line.includes('\t') ? line.indexOf('\t') : line.length;
    let hash = 0;
    for (let i = 0; i < tab; i++) {
      hash = hashOn(hash, line.charCodeAt(i));
      words[filter + (hash >>> (filterShift + 5))] |= 1 << (hash >>> filterShift);
    }
    let slot = hash >>> shift;
    while (words[table + slot]) slot = (slot + 1) & mask;
    words[table + slot] = end;
    const keyAt = 4 * (end + RECORD_HEAD);
    const glossesAt = keyAt + bytes.write(line.slice(0, tab), keyAt, 'utf16le');
    words[end] = tab;
    words[end + 1] = bytes.write(line.slice(tab + 1), glossesAt);
    end = wordsFor(glossesAt + words[end + 1]);
  }
  words[0] = shift;
  return bytes.subarray(0, 4 * end);
}

export function openDictionary({ buffer, byteOffset, length }: Uint8Array): Dictionary {
  const bytes = Buffer.from(buffer, byteOffset, length);
  const words = new Int32Array(buffer, byteOffset, length / 4);
  const units = new Uint16Array(buffer, byteOffset, length / 2);
  const shift = words[0];
  const { mask, filter, filterShift, table, records } = layout(shift);

  const passes = (hash: number) =>
    (words[filter + (hash >>> (filterShift + 5))] & (1 << (hash >>> filterShift))) !== 0;

  function isRecordOf(record: number, key: string): boolean {
    if (words[record] !== key.length) return false;
    const first = 2 * (record + RECORD_HEAD);
    for (let i = 0; i < key.length; i++) if (units[first + i] !== key.charCodeAt(i)) return false;
    return true;
  }

  /** Where the key's record starts, or 0. The filter settles most of the words that are missing, as most are. */
  function find(key: string): number {
    const hash = hashOf(key);
    if (!passes(hash)) return 0;
    let slot = hash >>> shift;
    while (words[table + slot] && !isRecordOf(words[table + slot], key)) slot = (slot + 1) & mask;
    return words[table + slot];
  }

  const glossesAt = (record: number) => 4 * (record + RECORD_HEAD) + 2 * words[record];
  const endOf = (record: number) => glossesAt(record) + words[record + 1];

  return {
    glosses(key) {
      const record = find(key);
      return record && words[record + 1] > 0
        ? bytes.toString('utf8', glossesAt(record), endOf(record)).split('\t')
        : [];
    },
    has: (key) => find(key) > 0,
    startsKey: (prefix) => prefix === '' || passes(hashOf(prefix)),
    *keys() {
      for (let record = records; record < words.length; record = wordsFor(endOf(record)))
        yield bytes.toString('utf16le', 4 * (record + RECORD_HEAD), glossesAt(record));
    },
  };
}

export const readDictionary = (text: string) => openDictionary(packDictionary(text));
