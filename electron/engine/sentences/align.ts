import { type AlignmentMethod, DOUBTFUL_BELOW, isPaired } from '../../../shared/alignment.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { agreeingAnchors, anchorsByRareWords } from './anchors.ts';
import { type Bead, inReadingOrder, range } from './bead.ts';
import { createBeadModel, usualHabits } from './bead-model.ts';
import { readBitext } from './bitext.ts';
import type { AlignerDictionary } from './aligner-dictionary.ts';
import { createChampollionModel } from './champollion.ts';
import { type Anchor, corridorAlong, corridorAround, fitsWithoutAnchors } from './corridor.ts';
import { withDisagreementsDoubted } from './disagreement.ts';
import { bestBeads } from './lattice.ts';
import { withMovedBlocks } from './moved-blocks.ts';
import { pairByNumerals } from './numerals.ts';
import { learnHabits, withLearnedPairs } from './self-teaching.ts';

export interface AlignOptions {
  method?: AlignmentMethod;
  /** Whether anchors guide the search, and find blocks that have moved. */
  anchors?: boolean;
  /** Whether a long text is aligned again with what its first alignment taught. */
  selfTaught?: boolean;
  /** Whether a pair whose numbers disagree is doubtful, however well it fits otherwise. */
  checksNumbers?: boolean;
  /** Called between the steps with the share done. It may throw to stop the work. */
  onProgress?: (fraction: number) => void;
}

/** The precision that Takahashi et al. report. */
const NUMERAL_CONFIDENCE = 0.98;

const FEWEST_LESSONS = 20;
const MOST_LESSONS = 2000;

function numeralBeads(pairs: readonly Anchor[], sources: number, targets: number): Bead[] {
  const unpaired = (side: keyof Anchor, count: number) => {
    const paired = new Set(pairs.map((pair) => pair[side]));
    return range(0, count).filter((segment) => !paired.has(segment));
  };
  return inReadingOrder([
    ...pairs.map(({ source, target }) => ({
      source: [source],
      target: [target],
      confidence: NUMERAL_CONFIDENCE,
    })),
    ...unpaired('source', sources).map((i) => ({ source: [i], target: [], confidence: 0 })),
    ...unpaired('target', targets).map((j) => ({ source: [], target: [j], confidence: 0 })),
  ]);
}

/** Every segment is in exactly one bead. Beads follow the source; the English of a moved block is out of order. */
export function alignSegments(
  language: SourceLanguage,
  lexicon: AlignerDictionary,
  source: readonly string[],
  target: readonly string[],
  {
    method = 'combined',
    anchors = true,
    selfTaught = true,
    checksNumbers = true,
    onProgress,
  }: AlignOptions = {},
): Bead[] {
  const [sources, targets] = [source.length, target.length];
  if (method === 'numerals') return numeralBeads(pairByNumerals(language, source, target), sources, targets);

  let bitext = readBitext(language, lexicon, source, target);
  const found =
    anchors && !fitsWithoutAnchors(sources, targets)
      ? [
          ...pairByNumerals(language, source, target),
          ...anchorsByRareWords(bitext, range(0, sources), range(0, targets)),
        ]
      : [];
  const corridor = corridorAlong(agreeingAnchors(found), sources, targets);
  if (method !== 'combined') return bestBeads(createChampollionModel(bitext, method), corridor);
  onProgress?.(0.2);
  let model = createBeadModel(bitext, usualHabits(bitext));
  let beads = bestBeads(model, corridor);
  const sure = beads.filter((bead) => isPaired(bead) && bead.confidence >= DOUBTFUL_BELOW);
  const lessons = sure.filter((_, n) => n % Math.ceil(sure.length / MOST_LESSONS) === 0);
  if (selfTaught && lessons.length >= FEWEST_LESSONS) {
    onProgress?.(0.5);
    bitext = withLearnedPairs(bitext, lexicon, lessons);
    model = createBeadModel(bitext, learnHabits(bitext, lessons));
    beads = bestBeads(model, corridorAround(beads, sources, targets));
  }
  onProgress?.(0.9);
  if (anchors && !beads.every(isPaired)) beads = withMovedBlocks(bitext, model, beads);
  return checksNumbers ? withDisagreementsDoubted(language, source, target, beads) : beads;
}
