// Lists are written as strings, with a space between words.

export const anyOf = (...lists: string[]) => new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})$`);
export const startsWith = (...lists: string[]) => new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})`);

export const byWord = <Value>(...groups: [string, Value][]) =>
  new Map(groups.flatMap(([list, value]) => list.split(' ').map((word) => [word, value] as const)));

export const wordSet = (...lists: string[]): ReadonlySet<string> => new Set(lists.join(' ').split(' '));
