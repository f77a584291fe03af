import { stripTags } from '../../../../shared/markup.ts';
import { textAt } from '../../../../shared/text.ts';
import { noveltyOf } from '../../../engine/terms/known-pairs.ts';
import { mineWork } from '../../../engine/terms/mine-work.ts';
import { citationForm } from '../../../engine/terms/sightings.ts';
import type { Lesson, Work } from '../../../engine/text/lesson.ts';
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

function prepareLearning(db: Db, works: readonly Work[]): () => void {
  const lexicon = knownLexicons(db);
  const pairs = new Map<string, MinedPair>();
  const fruitful = new Map<Lesson, Mention>();
  for (const work of works) {
    const { lang } = work;
    for (const mention of toMentions(work, mineWork(work, lexicon(lang)))) {
      const { lesson, source, target } = mention.finding;
      const name = `${lang}\t${source.key}\t${target.key}`;
      fruitful.set(lesson, mention);
      if (pairs.get(name)?.mentions.push(mention)) continue;
      pairs.set(name, {
        lang,
        source: stripTags(textAt(lesson.source, source)),
        target: stripTags(citationForm(lesson.target, target)),
        sourceKey: source.key,
        targetKey: target.key,
        mentions: [mention],
      });
    }
  }
  return () => {
    const weights = currentWeights(db);
    for (const pair of pairs.values()) {
      addMentions(db, pair, () => noveltyOf(lexicon(pair.lang), pair.sourceKey, pair.targetKey), weights);
      markStale(db, pair.lang, pair.sourceKey);
    }
    countSentences(db, [...fruitful.values()], 1);
  };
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

export const termLearner: Learner = {
  prepare: (db, works, sign) => (sign === 1 ? prepareLearning : prepareUnlearning)(db, works),
  settle: rankStaleTerms,
};
