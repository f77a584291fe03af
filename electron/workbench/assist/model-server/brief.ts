import { DOUBTFUL_BELOW } from '../../../../shared/alignment.ts';
import { stripTags } from '../../../../shared/markup.ts';
import { contains, textAt } from '../../../../shared/text.ts';
import type { Briefing, Rendered } from '../../../engine/prompting/briefing.ts';
import { sourceParts } from '../../../engine/checks/part-mentions.ts';
import { isFirm } from '../../../engine/drafting/constituent-options.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { penaltiesOf } from '../../data/memory/memories.ts';
import type { Db } from '../../store/db.ts';
import { similarUnits } from '../matches/similar-units.ts';
import { findTerms, storedTermsIn } from '../terms/find-terms.ts';
import { listParts } from '../terms/parts-list.ts';
import { openSuggester } from '../terms/suggest.ts';

export const SEGMENTS_BEFORE = 3;

/** A looser match than a translator would use still shows a model the wording. */
const MATCHES = { threshold: 60, most: 3 };

const distinct = <Item extends Rendered>(items: readonly Item[]) => [
  ...new Map(items.map((item) => [`${item.source}\t${item.target}`, item])).values(),
];

/** The parts whose English the user has settled, approved or written. */
function namedParts(db: Db, documentId: number): Briefing['parts'] {
  return listParts(db, documentId).flatMap(({ sign, source, options: [first] }) =>
    first && isFirm(first) ? [{ sign, source, target: first.target }] : [],
  );
}

/** Gathers what a model is told about each segment. It keeps the parts list, so it serves one request or one job. */
export function openBriefer(db: Db, context: TermContext) {
  const suggester = openSuggester(db, context);
  // Another client's translations stay out of the prompt.
  const penalties = penaltiesOf(db, context.documentId);
  const parts = context.documentId === undefined ? [] : namedParts(db, context.documentId);

  /** `before` has the nearest segment first. */
  return (tagged: string, before: readonly Rendered[], typed = ''): Briefing => {
    const source = stripTags(tagged).trim();
    const found = findTerms(db, context, source, suggester);
    // A guess is not passed on: the model's own is likely better.
    const terms = found
      .flatMap((term) => [term, ...term.within])
      .flatMap(({ source, options: [first] }) =>
        first && isFirm(first) ? [{ source, target: first.target }] : [],
      );
    const forbidden = storedTermsIn(suggester, source)
      // One character inside a longer term is no term of its own.
      .filter(
        (term) =>
          term.end - term.start > 1 || !found.some((hit) => contains(hit, term) && !contains(term, hit)),
      )
      .flatMap(({ key, ...span }) =>
        Array.from(suggester.lookUp(key).barred, (target) => ({ source: textAt(source, span), target })),
      );
    const search = {
      lang: context.lang,
      key: suggester.language.key(source),
      previousKey: null,
      threshold: MATCHES.threshold,
      penalties,
    };
    const matches = similarUnits(db, search, MATCHES.most)
      .filter(({ confidence, similarity }) => confidence >= DOUBTFUL_BELOW && similarity >= MATCHES.threshold)
      .map((unit) => ({ source: unit.source, target: unit.target }));
    const signs = new Set(sourceParts(suggester.language, source).map(({ sign }) => sign));
    return {
      lang: context.lang,
      source,
      typed,
      terms: distinct(terms),
      forbidden: distinct(forbidden),
      parts: parts.toSorted((a, b) => Number(signs.has(b.sign)) - Number(signs.has(a.sign))),
      matches,
      before: before
        .slice(0, SEGMENTS_BEFORE)
        .map((each) => ({ source: stripTags(each.source).trim(), target: stripTags(each.target) })),
    };
  };
}
