import type { Match } from '../../../../shared/memory.ts';
import { openSlot } from '../../../../shared/markup.ts';
import { type SourceLang, textAt } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { splitSource } from '../../../engine/sentences/split.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { type MatchOptions, openMatcher } from '../../assist/matches/matcher.ts';
import { rankMatches } from '../../assist/matches/matches.ts';
import { aboutText } from '../../data/lexicon/term-context.ts';
import type { Db } from '../../store/db.ts';

export interface DraftedSegment {
  source: string;
  draft: string;
  /** The kind of match that it is, or "source" where nothing could be made of it. */
  origin: string;
  /** From 0 to 1. */
  confidence: number;
}

const UNITS_COMPARED = 3;

function asDrafted(source: string, match: Match | undefined): DraftedSegment {
  if (!match)
    return { source, draft: hasCjk(source) ? openSlot(source) : source, origin: 'source', confidence: 0 };
  const confidence = match.confidence ?? Math.min(100, match.score) / 100;
  return { source, draft: match.target, origin: match.kind, confidence: Number(confidence.toFixed(2)) };
}

/** Each segment of a text with its best match or draft, however unsure. Nothing is stored or learned. */
export function draftText(db: Db, lang: SourceLang, text: string, options?: MatchOptions): DraftedSegment[] {
  const sources = splitSource(languages[lang], text, 'sentence').map((span) => textAt(text, span));
  return db.transaction(() => {
    const matcher = openMatcher(db, aboutText({ lang }, text), { ...options, sources });
    return sources.map((source, i) =>
      asDrafted(
        source,
        rankMatches(matcher, { source, previousSource: sources[i - 1] ?? '' }, UNITS_COMPARED).at(0),
      ),
    );
  })();
}
