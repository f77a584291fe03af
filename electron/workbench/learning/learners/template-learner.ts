import type { SourceLang } from '../../../../shared/text.ts';
import { mineTemplates } from '../../../engine/templates/mine.ts';
import { sourceKeyOf, targetKeyOf } from '../../../engine/templates/pattern.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Work } from '../../../engine/text/lesson.ts';
import type { Learner } from '../lessons/learner.ts';
import { storeStaleIndexes } from '../../data/memory/unit-indexes.ts';
import { type Db, sql } from '../../store/db.ts';

interface Tally {
  lang: SourceLang;
  source: string;
  sourceKey: string;
  target: string;
  targetKey: string;
  sentence: number;
  opening: number;
  clause: number;
  definiteness: number[];
}

function tally(works: readonly Work[], sign: 1 | -1): Tally[] {
  const tallies = new Map<string, Tally>();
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

function count(db: Db, counts: Tally): void {
  sql(
    db,
    `INSERT INTO templates (lang, source, source_key, target, target_key, sentence_uses, opening_uses, clause_uses, definiteness)
     VALUES (@lang, @source, @sourceKey, @target, @targetKey, @sentence, @opening, @clause, @definiteness)
     ON CONFLICT DO UPDATE SET sentence_uses = sentence_uses + @sentence, opening_uses = opening_uses + @opening,
       clause_uses = clause_uses + @clause,
       definiteness = (SELECT json_group_array(value + coalesce(templates.definiteness ->> key, 0)) FROM json_each(@definiteness))`,
  ).run({ ...counts, definiteness: JSON.stringify(counts.definiteness) });
}

const dropIfUnused = (db: Db, { lang, sourceKey, targetKey }: Tally) =>
  sql(
    db,
    `DELETE FROM templates WHERE lang = ? AND source_key = ? AND target_key = ? AND status = 'candidate'
       AND max(sentence_uses, opening_uses, clause_uses) <= 0`,
  ).run(lang, sourceKey, targetKey);

export const templateLearner: Learner<Tally[]> = {
  digest: tally,
  forgetAll(db) {
    db.exec(`DELETE FROM templates WHERE status = 'candidate';
      UPDATE templates SET sentence_uses = 0, opening_uses = 0, clause_uses = 0, definiteness = '[]'`);
  },
  prepare: (db, _works, sign, tallies) => () => {
    for (const counts of tallies) {
      count(db, counts);
      if (sign < 0) dropIfUnused(db, counts);
    }
  },
  // Whatever changes units ends by learning, which makes this the place to catch up with their indexes.
  settle: storeStaleIndexes,
};
