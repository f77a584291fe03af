/** Source words and their English glosses, by folded key. */
export interface Dictionary {
  glosses(key: string): readonly string[];
  has: (key: string) => boolean;
  keys(): Iterable<string>;
}

/** One line a word: the key, then its glosses, all separated by tabs. */
export const writeDictionary = (entries: Iterable<[string, readonly string[]]>) =>
  Array.from(entries, ([key, glosses]) => `${[key, ...glosses].join('\t')}\n`).join('');

function hashOf(text: string, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(i), 0x9e3779b1);
  return hash;
}

function lineStarts(text: string): number[] {
  const starts: number[] = [];
  for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1) starts.push(start);
  return starts;
}

/**
 * Indexes the text where it stands. A Map of its words would take several times as long to build, and to say that a
 * word is missing, which is the usual answer.
 */
export function readDictionary(text: string): Dictionary {
  const starts = lineStarts(text);
  const shift = Math.clz32(starts.length + 1) - 1;
  const mask = -1 >>> shift;
  /** Open addressing: a line's hash, then one more than its start. */
  const table = new Int32Array(2 * (mask + 1));
  for (const start of starts) {
    const hash = hashOf(text, start, text.indexOf('\t', start));
    let slot = hash >>> shift;
    while (table[2 * slot + 1]) slot = (slot + 1) & mask;
    table[2 * slot] = hash;
    table[2 * slot + 1] = start + 1;
  }

  /** Where the key's glosses start, or 0. */
  function find(key: string): number {
    const hash = hashOf(key, 0, key.length);
    for (let slot = hash >>> shift; table[2 * slot + 1]; slot = (slot + 1) & mask) {
      const start = table[2 * slot + 1] - 1;
      if (table[2 * slot] === hash && text.startsWith(key, start) && text[start + key.length] === '\t')
        return start + key.length + 1;
    }
    return 0;
  }

  return {
    glosses(key) {
      const start = find(key);
      return start ? text.slice(start, text.indexOf('\n', start)).split('\t') : [];
    },
    has: (key) => find(key) > 0,
    keys: () => starts.map((start) => text.slice(start, text.indexOf('\t', start))),
  };
}
