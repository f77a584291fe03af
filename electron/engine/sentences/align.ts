import type { SourceLanguage } from '../text/language.ts';
import type { Bead } from './bead.ts';
import { createBeadModel, usualHabits } from './bead-model.ts';
import { type Lexicon, readBitext } from './bitext.ts';
import { corridorAlong } from './corridor.ts';
import { bestBeads } from './lattice.ts';

/** Every segment is in exactly one bead. */
export function alignSegments(
  language: SourceLanguage,
  lexicon: Lexicon,
  source: readonly string[],
  target: readonly string[],
): Bead[] {
  const bitext = readBitext(language, lexicon, source, target);
  return bestBeads(
    createBeadModel(bitext, usualHabits(bitext)),
    corridorAlong([], source.length, target.length),
  );
}
