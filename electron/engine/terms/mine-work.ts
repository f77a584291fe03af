import { languages } from '../text/language.ts';
import type { Work } from '../text/lesson.ts';
import { type Finding, foundTerm } from './findings.ts';
import type { Lexicon } from './known-pairs.ts';
import { type Passage, readPassage } from './passage.ts';
import { findSignPairs } from './sign-pairs.ts';

export const readPassages = ({ lang, lessons }: Work, lexicon: Lexicon): Passage[] =>
  lessons.flatMap((lesson) =>
    lesson.clauses.map((clause) => readPassage(languages[lang], lexicon, lesson, clause)),
  );

/** The term pairs of one patent or document. */
export function mineWork(work: Work, lexicon: Lexicon): Finding[] {
  const findings = new Map<string, Finding>();
  for (const { chance, places } of findSignPairs(readPassages(work, lexicon))) {
    for (const place of places) {
      const [source, target] = [foundTerm(place.source, 'source'), foundTerm(place.target, 'target')];
      const { lesson } = place.source.passage;
      findings.set(`${work.lessons.indexOf(lesson)}\t${source.key}\t${target.key}`, {
        lesson,
        source,
        target,
        methods: ['signs'],
        chance,
        fraction: 1,
      });
    }
  }
  return [...findings.values()];
}
