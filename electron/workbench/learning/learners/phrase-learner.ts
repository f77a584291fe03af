import { countLesson } from '../../../engine/drafting/phrase-events.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import type { Learner } from '../lessons/learner.ts';
import { addPhraseCounts, forgetPhraseCounts, generationOf } from '../../models/phrases/phrase-counts.ts';
import { Tally } from '../../store/add-counts.ts';

function countWorks(works: readonly Work[]): string {
  const tally = new Tally();
  const count = (context: string, outcome: string) => tally.add(context, outcome);
  for (const { lang, lessons } of works)
    for (const lesson of lessons) countLesson(languages[lang], lesson, count);
  return tally.serialise();
}

/** Whole numbers counted from each lesson alone, so unlearning takes back exactly what was added. */
export const phraseLearner: Learner<string> = {
  digest: (_db, works) => countWorks(works),
  forgetAll: forgetPhraseCounts,
  prepare(db, works, sign, counted) {
    return () => {
      // New lessons get their ids only as they are stored. The rare batch that straddles generations is counted again.
      const single = works.flatMap((work) => work.lessons.map((lesson) => ({ ...work, lessons: [lesson] })));
      const groups = Map.groupBy(single, ({ lessons }) => generationOf(lessons[0].id));
      for (const [generation, group] of groups)
        addPhraseCounts(db, generation, groups.size === 1 ? counted : countWorks(group), sign);
    };
  },
};
