import { DOUBTFUL_BELOW } from '../../../../shared/alignment.ts';
import { stripTags } from '../../../../shared/markup.ts';
import type { Match } from '../../../../shared/memory.ts';
import { type MatchText, readQuery } from '../../../engine/matching/match-text.ts';
import { repair } from '../../../engine/matching/repair.ts';
import { scoreRepair } from '../../../engine/matching/score.ts';
import { languages } from '../../../engine/languages/index.ts';
import { memoryName, penaltiesOf } from '../../data/memory/memories.ts';
import { linkTerms } from '../terms/link-terms.ts';
import { watchGuesses } from './guesses.ts';
import type { Matcher, MatchQuery } from './matcher.ts';
import { type SimilarUnit, similarUnits } from './similar-units.ts';

/** Comparing costs the product of the two lengths; a longer pair is offered as it stands. */
const LARGEST_COMPARISON = 2_000_000;

const asItStands = (unit: SimilarUnit): Match => ({
  kind: 'fuzzy',
  score: Math.min(99, unit.similarity),
  source: unit.source,
  target: unit.target,
  sourceChanges: [],
  queryChanges: [],
  filledSlots: [],
  origin: unit.origin ?? undefined,
  doubtful: unit.confidence < DOUBTFUL_BELOW,
  uses: unit.uses,
  unitId: unit.id,
});

/** Matches with whole units that score the threshold. `limit` is how many of the most similar are repaired. */
export function matchUnits(matcher: Matcher, { source, previousSource }: MatchQuery, limit: number): Match[] {
  const { db, lang, documentId, threshold } = matcher;
  const { translate, guessesIn } = watchGuesses(matcher);
  const language = languages[lang];
  const previousKey = previousSource === undefined ? null : language.key(previousSource);
  const plainSource = stripTags(source).trim();
  let reading: MatchText | undefined;

  function toMatch(unit: SimilarUnit): Match {
    const match = asItStands(unit);
    if (unit.source === plainSource)
      return unit.inContext && !match.doubtful
        ? { ...match, kind: 'context', score: 101 }
        : { ...match, kind: 'exact', score: 100 };
    if (unit.source.length * source.length > LARGEST_COMPARISON) return match;
    reading ??= readQuery(language, source);
    const repaired = repair(
      language,
      { ...unit, linkTerms: () => linkTerms(db, { lang, documentId }, unit.source, unit.target) },
      reading,
      translate,
    );
    const { target, filledSlots, sourceChanges, queryChanges, edits } = repaired;
    const kind = edits === 0 && filledSlots.length > 0 ? 'repaired' : 'fuzzy';
    const guesses = [...guessesIn(repaired), ...repaired.stale];
    const score = scoreRepair(unit.similarity, repaired, guesses.length);
    const storedTarget = target === unit.target ? undefined : unit.target;
    return { ...match, kind, score, target, storedTarget, filledSlots, guesses, sourceChanges, queryChanges };
  }

  const penalties = penaltiesOf(db, documentId);
  function fromItsMemory(unit: SimilarUnit): Match {
    const match = toMatch(unit);
    const penalty = penalties?.get(unit.memoryId);
    if (!penalty) return match;
    const kind = match.kind === 'context' ? 'exact' : match.kind;
    const score = Math.min(100, match.score) - penalty;
    return { ...match, kind, score, penalty, memory: memoryName(db, unit.memoryId) };
  }

  return similarUnits(db, { lang, key: language.key(source), previousKey, threshold, penalties }, limit)
    .map(fromItsMemory)
    .filter(({ score }) => score >= threshold);
}
