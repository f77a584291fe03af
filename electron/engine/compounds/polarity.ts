// A part that leaves a "not" behind on one side means the opposite of its partner: 依賴型 is not "independent".
import { deniedRoots, isNegative, NEGATOR } from '../languages/en/negation.ts';
import { type Compound, joinKeys, type Link } from './compound.ts';
import type { ConstituentKnowledge } from './constituent-costs.ts';
import { stemOf } from './glosses.ts';

/** Links `i` to `j` as one, where their English is one run; otherwise without the two ends. */
function joinOrDrop(links: readonly Link[], i: number, j: number): Link[] {
  const run = links.slice(i, j + 1);
  const [first, last] = [
    Math.min(...run.map((link) => link.first)),
    Math.max(...run.map((link) => link.last)),
  ];
  const isUnbroken = links.every((link) => run.includes(link) || link.last <= first || link.first >= last);
  const joined = isUnbroken ? [{ from: links[i].from, to: links[j].to, first, last }] : run.slice(1, -1);
  return links.toSpliced(i, run.length, ...joined);
}

/** Keeps each negator in one part with the English that says it. */
export function keepPolarity(
  { language, glosses }: Pick<ConstituentKnowledge, 'language' | 'glosses'>,
  { atoms, words }: Compound,
  path: readonly Link[],
): Link[] {
  const negators = language.particles.negators.map((word) => language.key(word));
  const places = atoms.flatMap(({ key }, i) => (negators.includes(key) ? [i] : []));
  const englishOf = ({ first, last }: Link) => words.slice(first, last).map(({ key }) => key);
  const denies = (link: Link) =>
    englishOf(link).some((key) =>
      isNegative(key, (root) => glosses.charactersOf(stemOf(root)) !== undefined),
    );
  const glossesOf = ({ from, to }: Link) => glosses.of(language.chineseKey(joinKeys(atoms, from, to)));
  const isGlossed = (link: Link) => glossesOf(link)?.has(englishOf(link).map(stemOf).join(' '));
  const has = ({ from, to }: Link, place: number) => from <= place && place < to;
  const deniesAlone = (link: Link) =>
    denies(link) && !places.some((place) => has(link, place)) && !isGlossed(link);

  let links = [...path];
  for (const place of places) {
    const at = links.findIndex((link) => has(link, place));
    if (at < 0) {
      links = links.filter((link) => !deniesAlone(link) && (link.from !== place + 1 || isGlossed(link)));
      continue;
    }
    const own = links[at];
    const isLone = own.to - own.from === 1;
    const stray = links.findIndex((link, i) => i > at && deniesAlone(link));
    const lostNegator = words.some(
      ({ key }, j) => NEGATOR.test(key) && !links.some(({ first, last }) => first <= j && j < last),
    );
    if (isLone && !englishOf(own).every((key) => NEGATOR.test(key)))
      links = at + 1 < links.length ? joinOrDrop(links, at, Math.max(stray, at + 1)) : links.toSpliced(at, 1);
    else if (denies(own) || isGlossed(own)) continue;
    else if (stray >= 0) links = joinOrDrop(links, at, stray);
    else if (lostNegator || (place === own.from && isGlossed({ ...own, from: place + 1 })))
      links = links.toSpliced(at, 1);
    else {
      const before = links.findLastIndex((link, i) => i < at && deniesAlone(link));
      if (before >= 0) links = joinOrDrop(links, before, at);
    }
  }
  // A mined pair may have lost its negator: 安全状况, "unsafe condition".
  const deniesGloss = (link: Link) =>
    englishOf(link).some((key) => deniedRoots(key).some((root) => glossesOf(link)?.has(stemOf(root))));
  return links.filter((link) => !(deniesAlone(link) && deniesGloss(link)));
}
