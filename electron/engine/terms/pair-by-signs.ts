import type { SignGroup } from './signs.ts';

/** The same for two groups with the same signs. */
export const signsKey = ({ signs }: SignGroup) => signs.map(({ sign }) => sign).join();

/**
 * The English name of each source name that has one with the same signs. Several of one sign pair in order, and
 * those left over share the last. It needs nothing learned; `findSignPairs` is for when the names' ends are in doubt.
 */
export function pairBySigns<Name>(
  sources: readonly Name[],
  targets: readonly Name[],
  groupOf: (name: Name) => SignGroup | undefined,
): Map<Name, Name> {
  const bySigns = (names: readonly Name[]) =>
    Map.groupBy(names.filter(groupOf), (name) => signsKey(groupOf(name)!));
  const partnersBySigns = bySigns(targets);
  const pairs = new Map<Name, Name>();
  for (const [signs, names] of bySigns(sources)) {
    const partners = partnersBySigns.get(signs);
    if (partners) names.forEach((name, i) => pairs.set(name, partners[Math.min(i, partners.length - 1)]));
  }
  return pairs;
}
