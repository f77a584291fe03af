import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import { englishParts } from './part-mentions.ts';
import { phraseSearch } from '../matching/phrase-search.ts';
import { rewrite, termLike } from '../matching/rewrite.ts';

/**
 * Gives a part its new English name wherever one of its old names stands, with plurals, capitals and a/an kept right.
 * A part with another sign keeps its name, though it be the same or hold the old one.
 */
export function renamePart(
  english: string,
  signs: ReadonlySet<string>,
  oldNames: ReadonlySet<string>,
  name: string,
): string {
  const find = phraseSearch(english);
  const otherParts = englishParts(english).filter(({ sign }) => !signs.has(sign));
  const alreadyRight = find(name);
  const places: Span[] = [];
  for (const span of [...oldNames].sort((a, b) => b.length - a.length).flatMap(find)) {
    const isTaken = [...places, ...otherParts].some((other) => overlaps(other, span));
    if (!isTaken && !alreadyRight.some((right) => contains(right, span))) places.push(span);
  }
  return rewrite(
    english,
    places.map((span) => ({ ...span, text: termLike(textAt(english, span), name, (same) => same) })),
  ).target;
}
