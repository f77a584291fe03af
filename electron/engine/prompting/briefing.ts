import type { SourceLang } from '../../../shared/text.ts';

export interface Rendered {
  source: string;
  target: string;
}

/** All that Duiyi knows that a model should. Each list has its most useful first. */
export interface Briefing {
  lang: SourceLang;
  source: string;
  /** The English that the answer must go on from. */
  typed: string;
  /** Approved or settled, or from the user's own dictionaries. */
  terms: Rendered[];
  forbidden: Rendered[];
  /** The document's parts, each with its sign. */
  parts: (Rendered & { sign: string })[];
  matches: Rendered[];
  /** The segments before, nearest first. `target` is empty unless it is confirmed. */
  before: Rendered[];
}

export const bareBriefing = (lang: SourceLang, source: string): Briefing => ({
  lang,
  source,
  typed: '',
  terms: [],
  forbidden: [],
  parts: [],
  matches: [],
  before: [],
});

/** On the high side, for tokenisers differ and an overflow may be dropped in silence. */
export function estimateTokens(text: string): number {
  const plain = text.match(/[a-z ]/gi)?.length ?? 0;
  return Math.ceil(plain / 3.5 + (text.length - plain) * 1.1);
}

/** In the order in which they get room: so many more of each list. */
const ROUNDS = [
  ['terms', Infinity],
  ['forbidden', Infinity],
  ['matches', 1],
  ['before', 1],
  ['parts', 15],
  ['matches', Infinity],
  ['before', Infinity],
  ['parts', Infinity],
] as const;

/** As much of the briefing as `fits`, or nothing where not even the source does. */
export function trimBriefing(whole: Briefing, fits: (briefing: Briefing) => boolean): Briefing | undefined {
  let kept = { ...bareBriefing(whole.lang, whole.source), typed: whole.typed };
  if (!fits(kept)) return undefined;
  for (const [list, most] of ROUNDS)
    for (const item of whole[list].slice(kept[list].length).slice(0, most)) {
      const larger = { ...kept, [list]: [...kept[list], item] };
      if (!fits(larger)) break;
      kept = larger;
    }
  return kept;
}
