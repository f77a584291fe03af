const IPC_CODE = /^([A-H])(?:(\d\d)(?:([A-Z])(?:\d+(?:\/\d+)?(?:\(.*\))?)?)?)?$/;

/** The section, class and subclass of an IPC code, as far as it has them; a label of the user's own has none. */
export function ipcLevels(domain: string): string[] {
  const [, ...parts] = IPC_CODE.exec(domain.replaceAll(' ', '').toUpperCase()) ?? [];
  return parts.filter(Boolean).map((_, i) => parts.slice(0, i + 1).join(''));
}

/** "f21v 8/00" is the domain F21V; a label stays as it is. */
export const tidyDomain = (domain: string) => ipcLevels(domain).at(-1) ?? domain.trim();

export const splitDomains = (text: string) => [
  ...new Set(
    text
      .split(/[,;，；、]/)
      .map(tidyDomain)
      .filter(Boolean),
  ),
];

const SAME_LABEL = 3;

function sharedLevels(a: string, b: string): number {
  const [first, second] = [ipcLevels(a), ipcLevels(b)];
  if (first.length === 0) return a.toLowerCase() === b.toLowerCase() ? SAME_LABEL : 0;
  return first.filter((level, i) => level === second[i]).length;
}

/** From 0 to 3: nothing in common, a section, a class, a subclass or label. */
export function domainFit(domains: readonly string[], wanted: readonly string[]): number {
  let best = 0;
  for (const domain of domains)
    for (const other of wanted) best = Math.max(best, sharedLevels(domain, other));
  return best;
}
