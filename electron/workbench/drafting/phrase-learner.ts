import { countLesson } from '../../engine/drafting/phrase-events.ts';
import { languages } from '../../engine/text/language.ts';
import type { Work } from '../../engine/text/lesson.ts';
import type { Learner } from '../learning/learner.ts';
import { sql } from '../store/db.ts';
import { markChanged } from '../store/revisions.ts';
import { generationOf, PHRASE_MODEL } from './phrase-counts.ts';

const ADD = `INSERT INTO phrase_counts VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count`;
const DROP = 'DELETE FROM phrase_counts WHERE generation = ? AND context = ? AND outcome = ? AND count <= 0';

type Tally = Map<string, Map<string, number>>;

function tally(works: readonly Work[]): Tally {
  const counts: Tally = new Map();
  function count(context: string, outcome: string): void {
    let outcomes = counts.get(context);
    if (!outcomes) counts.set(context, (outcomes = new Map<string, number>()));
    outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  }
  for (const { lang, lessons } of works)
    for (const lesson of lessons) countLesson(languages[lang], lesson, count);
  return counts;
}

/** New lessons get their ids only as they are stored. The rare batch that straddles generations is counted again. */
function byGeneration(works: readonly Work[], whole: Tally): [generation: number, Tally][] {
  const single = works.flatMap((work) => work.lessons.map((lesson) => ({ ...work, lessons: [lesson] })));
  const groups = [...Map.groupBy(single, ({ lessons }) => generationOf(lessons[0].id))];
  return groups.map(([generation, group]) => [generation, groups.length === 1 ? whole : tally(group)]);
}

/** Whole numbers counted from each lesson alone, so unlearning takes back exactly what was added. */
export const phraseLearner: Learner = {
  prepare(db, works, sign) {
    const whole = tally(works);
    return () => {
      const [add, drop] = [sql(db, ADD), sql(db, DROP)];
      for (const [generation, counts] of byGeneration(works, whole)) {
        for (const [context, outcomes] of counts) {
          for (const [outcome, count] of outcomes) {
            add.run(generation, context, outcome, sign * count);
            if (sign < 0) drop.run(generation, context, outcome);
          }
        }
      }
      markChanged(db, PHRASE_MODEL);
    };
  },
};
