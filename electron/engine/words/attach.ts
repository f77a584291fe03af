import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';

/** Gives each ending, counter or prefix that has no partner those of the word that it leans on. */
export function attachBoundWords(
  { words: { leansOn } }: SourceLanguage,
  source: readonly Token[],
  found: WordLink[],
): WordLink[] {
  if (!leansOn) return found;
  const partners = source.map((): number[] => []);
  for (const [i, j] of found) partners[i].push(j);
  for (let i = 1; i < source.length; i++)
    if (partners[i].length === 0 && leansOn(source[i], source[i - 1], 'before'))
      partners[i] = partners[i - 1];
  for (let i = source.length - 2; i >= 0; i--)
    if (partners[i].length === 0 && leansOn(source[i], source[i + 1], 'after')) partners[i] = partners[i + 1];
  return partners.flatMap((targets, i) => targets.map((j): WordLink => [i, j]));
}
