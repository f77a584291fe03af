import { languages } from '../../../engine/languages/index.ts';
import { mineTemplates } from '../../../engine/templates/mine.ts';
import { sourceKeyOf, targetKeyOf } from '../../../engine/templates/pattern.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import { storeStaleIndexes } from '../../data/memory/unit-indexes.ts';
import type { Learner } from '../lessons/learner.ts';
import {
  countTemplate,
  dropIfUnused,
  forgetTemplateCounts,
  type TemplateTally,
} from '../../models/templates/template-rows.ts';

function tally(works: readonly Work[], sign: 1 | -1): TemplateTally[] {
  const tallies = new Map<string, TemplateTally>();
  for (const { lang, lessons } of works) {
    for (const { kind, definiteness, ...text } of lessons.flatMap((lesson) =>
      mineTemplates(languages[lang], lesson),
    )) {
      const [sourceKey, targetKey] = [sourceKeyOf(languages[lang], text.source), targetKeyOf(text)];
      const id = `${lang}\n${sourceKey}\n${targetKey}`;
      const counts = tallies.get(id) ?? {
        lang,
        ...text,
        sourceKey,
        targetKey,
        sentence: 0,
        opening: 0,
        clause: 0,
        definiteness: [],
      };
      counts[kind] += sign;
      counts.definiteness = definiteness.map((vote, i) => (counts.definiteness[i] ?? 0) + sign * vote);
      tallies.set(id, counts);
    }
  }
  return [...tallies.values()];
}

export const templateLearner: Learner<TemplateTally[]> = {
  digest: (_db, works, sign) => tally(works, sign),
  forgetAll: forgetTemplateCounts,
  prepare: (db, _works, sign, tallies) => () => {
    for (const counts of tallies) {
      countTemplate(db, counts);
      if (sign < 0) dropIfUnused(db, counts);
    }
  },
  // Whatever changes units ends by learning, which makes this the place to catch up with their indexes.
  settle: (db) => storeStaleIndexes(db),
};
