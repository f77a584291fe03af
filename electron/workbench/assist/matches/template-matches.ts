import { findOpenSlots } from '../../../../shared/markup.ts';
import type { Match } from '../../../../shared/memory.ts';
import { findSlots } from '../../../../shared/templates.ts';
import { textAt } from '../../../../shared/text.ts';
import { slotPenalty } from '../../../engine/matching/score.ts';
import { Assembly } from '../../../engine/templates/assemble.ts';
import type { Fit } from '../../../engine/templates/fit.ts';
import { countFixedLetters } from '../../../engine/templates/pattern.ts';
import { languages } from '../../../engine/languages/index.ts';
import { disputedSlots, watchGuesses } from './guesses.ts';
import type { Matcher, MatchQuery } from './matcher.ts';
import { draftAsMatch, draftWhole } from './whole-draft.ts';

const MOST_TEMPLATES = 2;
const TRUSTED_SCORE = 99;
/** Longer text is no segment that anyone drafts from. */
const LONGEST_SOURCE = 3000;

/** A draft that leaves this share of the source open is more to clear away than to use. */
const MOST_OPEN = 0.7;

const countLetters = (text: string) => text.match(/\p{L}/gu)?.length ?? 0;

const topScore = ({ template }: Fit) =>
  template.trusted ? TRUSTED_SCORE : template.uses > 1 && countFixedLetters(template.source) > 1 ? 90 : 85;

export const assemble = ({ lang, templates, translate }: Matcher, { source, previousSource }: MatchQuery) =>
  new Assembly(
    languages[lang],
    source.length > LONGEST_SOURCE ? '' : source,
    templates,
    translate,
    previousSource,
  );

/** The templates that cover the whole segment, and then the draft assembled from its clauses and terms. */
export function matchTemplates(matcher: Matcher, query: MatchQuery): Match[] {
  const { translate, guessesIn } = watchGuesses(matcher);
  const assembly = assemble({ ...matcher, translate }, query);
  const { clauses } = assembly;
  const startsSentence = !/[,;:，；：、]\s*$/.test(query.previousSource ?? '');
  const letters = countLetters(query.source);
  const whole = letters > 0 && query.source.length <= LONGEST_SOURCE && draftWhole(matcher, query);
  const fits = clauses.length === 1 ? clauses[0].fits.slice(0, MOST_TEMPLATES) : [];
  const templates = fits.map((fit, choice): Match => {
    const draft = assembly.draft(startsSentence, choice);
    const { source, uses } = fit.template;
    const guesses = [...new Set([...guessesIn(draft), ...(whole ? disputedSlots(draft, whole.target) : [])])];
    return {
      ...draft,
      kind: 'template',
      score: topScore(fit) - slotPenalty(fit.fillers.length, draft.target, guesses.length),
      guesses,
      source,
      uses: uses || undefined,
      sourceChanges: findSlots(source),
      queryChanges: assembly.slotSpans(fit),
    };
  });
  const matches = templates.filter(({ score }) => score >= matcher.threshold);
  const draft = whole ? draftAsMatch(query.source, whole) : assembly.draft(startsSentence);
  const open = findOpenSlots(draft.target).map((slot) => textAt(draft.target, slot));
  if (!draft.target || countLetters(open.join('')) > MOST_OPEN * letters) return matches;
  // A paragraph number has no words to get wrong.
  const isMatch = letters === 0 && TRUSTED_SCORE >= matcher.threshold;
  const [kind, score] = isMatch ? (['template', TRUSTED_SCORE] as const) : (['assembled', 0] as const);
  return [...matches, { ...draft, kind, score, source: query.source, sourceChanges: [], queryChanges: [] }];
}
