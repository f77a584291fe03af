/** Source words and their English glosses, by folded key. */
export interface Dictionary {
  glosses(key: string): readonly string[];
  has(key: string): boolean;
  keys(): Iterable<string>;
}

/** One line a word: the key, then its glosses, all separated by tabs. */
export const writeDictionary = (entries: Iterable<[string, readonly string[]]>) =>
  Array.from(entries, ([key, glosses]) => `${[key, ...glosses].join('\t')}\n`).join('');

export function readDictionary(text: string): Dictionary {
  const glossesAt = new Map<string, number>();
  for (let start = 0; start < text.length;) {
    const tab = text.indexOf('\t', start);
    glossesAt.set(text.slice(start, tab), tab + 1);
    start = text.indexOf('\n', tab) + 1;
  }
  return {
    glosses(key) {
      const start = glossesAt.get(key);
      return start === undefined ? [] : text.slice(start, text.indexOf('\n', start)).split('\t');
    },
    has: (key) => glossesAt.has(key),
    keys: () => glossesAt.keys(),
  };
}
