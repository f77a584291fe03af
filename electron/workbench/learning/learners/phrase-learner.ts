import { countLesson } from '../../../engine/drafting/phrase-events.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import type { Learner } from '../lessons/learner.ts';
import { generationOf } from '../../models/phrases/phrase-counts.ts';
import { type CountTable, prepareCounts, Tally } from '../../store/add-counts.ts';
import { markChanged } from '../../store/revisions.ts';

const TABLE: CountTable = { name: 'phrase_counts', keys: ['generation', 'context', 'outcome'] };

function countWorks(works: readonly Work[]): string {
  const tally = new Tally();
  const count = (context: string, outcome: string) => tally.add(context, outcome);
  for (const { lang, lessons } of works)
    for (const lesson of lessons) countLesson(languages[lang], lesson, count);
  return tally.serialise();
}

/** Whole numbers counted from each lesson alone, so unlearning takes back exactly what was added. */
export const phraseLearner: Learner<string> = {
  digest: countWorks,
  forgetAll(db) {
    db.exec('DELETE FROM phrase_counts');
    markChanged(db, 'phrases');
  },
  prepare(db, works, sign, counted) {
    return () => {
      // New lessons get their ids only as they are stored. The rare batch that straddles generations is counted again.
      const single = works.flatMap((work) => work.lessons.map((lesson) => ({ ...work, lessons: [lesson] })));
      const groups = Map.groupBy(single, ({ lessons }) => generationOf(lessons[0].id));
      for (const [generation, group] of groups)
        prepareCounts(db, TABLE, groups.size === 1 ? counted : countWorks(group), sign)(generation);
      markChanged(db, 'phrases');
    };
  },
};
