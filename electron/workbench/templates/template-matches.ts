import { findOpenSlots } from '../../../shared/markup.ts';
import type { Match } from '../../../shared/memory.ts';
import { findSlots } from '../../../shared/templates.ts';
import { slotPenalty } from '../../engine/matching/score.ts';
import { Assembly } from '../../engine/templates/assemble.ts';
import type { Fit } from '../../engine/templates/fit.ts';
import { languages } from '../../engine/text/language.ts';
import type { Matcher, MatchQuery } from '../memory/matcher.ts';

const MOST_TEMPLATES = 2;
/** Longer text is no segment that anyone drafts from. */
const LONGEST_SOURCE = 3000;

const topScore = ({ template }: Fit) => (template.trusted ? 99 : template.uses > 1 ? 90 : 85);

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
  const assembly = assemble(matcher, query);
  const { clauses } = assembly;
  const startsSentence = !/[,;:，；：、]\s*$/.test(query.previousSource ?? '');
  const fits = clauses.length === 1 ? clauses[0].fits.slice(0, MOST_TEMPLATES) : [];
  const templates = fits.map((fit, choice): Match => {
    const draft = assembly.draft(startsSentence, choice);
    const { source, uses } = fit.template;
    return {
      ...draft,
      kind: 'template',
      score: topScore(fit) - slotPenalty(fit.fillers.length, draft.target),
      source,
      uses: uses || undefined,
      sourceChanges: findSlots(source),
      queryChanges: assembly.slotSpans(fit),
    };
  });
  const matches = templates.filter(({ score }) => score >= matcher.threshold);
  const draft = assembly.draft(startsSentence);
  const openLength = findOpenSlots(draft.target).reduce((sum, { start, end }) => sum + end - start, 0);
  const isAllOpen = draft.target.replace(/[^\p{L}\d«»]/gu, '').length <= openLength;
  if (isAllOpen) return matches;
  return [
    ...matches,
    { ...draft, kind: 'assembled', score: 0, source: query.source, sourceChanges: [], queryChanges: [] },
  ];
}
