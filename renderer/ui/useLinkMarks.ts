import { useMemo, useState } from 'react';
import type { TermLink } from '../../shared/terms.ts';
import { textAt } from '../../shared/text.ts';
import type { Mark } from './MarkedText.tsx';

const COLOURS = 8;

/** Colours that follow the source term, so that a term keeps its colour while others come and go around it. */
function coloursOf(source: string, links: readonly TermLink[]): number[] {
  const colours = new Map<string, number>();
  return links.map((link) => {
    const term = textAt(source, link.source);
    if (!colours.has(term)) {
      let colour = [...term].reduce((sum, character) => sum + character.codePointAt(0)!, 0) % COLOURS;
      const taken = [...colours.values()];
      for (let tries = 0; tries < COLOURS && taken.includes(colour); tries++) colour = (colour + 1) % COLOURS;
      colours.set(term, colour);
    }
    return colours.get(term)!;
  });
}

/** Marks for both sides of a pair: linked terms share a colour, and pointing at one lights its partner. */
export function useLinkMarks(
  source: string,
  links: readonly TermLink[] | undefined,
): Record<'source' | 'target', Mark[]> {
  const [litAt, setLitAt] = useState<number>();
  return useMemo(() => {
    const colours = coloursOf(source, links ?? []);
    const marksOf = (side: 'source' | 'target') =>
      (links ?? []).map((link, i) => ({
        ...link[side],
        className: `linked link-${colours[i]}${link.source.start === litAt ? ' lit' : ''}`,
        onPoint: (inside: boolean) => setLitAt(inside ? link.source.start : undefined),
      }));
    return { source: marksOf('source'), target: marksOf('target') };
  }, [source, links, litAt]);
}
