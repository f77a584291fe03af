import { stripTags } from '../../../../shared/markup.ts';
import { textAt } from '../../../../shared/text.ts';
import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { mineWork } from '../../../engine/terms/mine-work.ts';
import { citationForm } from '../../../engine/terms/sightings.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import {
  addMentions,
  type Mention,
  mentionsIn,
  type MinedPair,
  removeMentions,
  toMentions,
} from '../../data/pairs/mentions.ts';
import { countSentences, currentWeights } from '../../data/pairs/mining-state.ts';
import type { Learner } from '../lessons/learner.ts';
import { knownLexicons } from '../mining/known-lexicons.ts';
import { markStale, rankStaleTerms } from '../mining/ranking.ts';
import type { Db } from '../../store/db.ts';

const lessonsOf = (works: readonly Work[]) => works.flatMap(({ lessons }) => lessons);

interface Mined {
  pairs: MinedPair[];
  /** One mention for each sentence that yielded a pair. */
  fruitful: Mention[];
}

function mine(db: Db, works: readonly Work[]): Mined {
  const lexicon = knownLexicons(db);
  const pairs = new Map<string, MinedPair>();
  const fruitful: Mention[] = [];
  const places = new Map(lessonsOf(works).map((lesson, place) => [lesson, place]));
  for (const work of works) {
    const { lang } = work;
    for (const [lesson, findings] of Map.groupBy(
      mineWork(work, lexicon(lang)),
      (finding) => finding.lesson,
    )) {
      const mentions = toMentions(work, places.get(lesson)!, findings);
      fruitful.push(mentions[0]);
      findings.forEach(({ source, target }, i) => {
        const name = `${lang}\t${source.key}\t${target.key}`;
        if (pairs.get(name)?.mentions.push(mentions[i])) return;
        pairs.set(name, {
          lang,
          source: stripTags(textAt(lesson.source, source)),
          target: stripTags(citationForm(lesson.target, target)),
          sourceKey: source.key,
          targetKey: target.key,
          novelty: noveltyOf(lexicon(lang), source.key, target.key),
          mentions: [mentions[i]],
        });
      });
    }
  }
  return { pairs: [...pairs.values()], fruitful };
}

function addMined(db: Db, works: readonly Work[], { pairs, fruitful }: Mined): void {
  const weights = currentWeights(db);
  const lessonIds = lessonsOf(works).map(({ id }) => id);
  for (const pair of pairs)
    if (addMentions(db, pair, lessonIds, weights)) markStale(db, pair.lang, pair.sourceKey);
  countSentences(db, fruitful, 1);
}

/** Nothing is mined again: a name depends on the whole patent and on the lexicon of its day. */
function prepareUnlearning(db: Db, works: readonly Work[]): () => void {
  const byLesson = works.flatMap(({ lessons }) => lessons.map(({ id }) => mentionsIn(db, id)));
  return () => {
    for (const { lang, sourceKey } of removeMentions(db, byLesson.flat())) markStale(db, lang, sourceKey);
    countSentences(
      db,
      byLesson.flatMap((mentions) => mentions.slice(0, 1)),
      -1,
    );
  };
}

export const termLearner: Learner<Mined> = {
  digest: (db, works, sign) => mine(db, sign === 1 ? works : []),
  prepare: (db, works, sign, mined) =>
    sign === 1 ? () => addMined(db, works, mined) : prepareUnlearning(db, works),
  settle: rankStaleTerms,
};
