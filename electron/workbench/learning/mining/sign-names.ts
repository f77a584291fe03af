import { type SourceLang, textAt } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { readMinedClauses } from '../../../engine/terms/mine-work.ts';
import { foundTerm } from '../../../engine/terms/sightings.ts';
import { findSignPairs } from '../../../engine/terms/sign-pairs.ts';
import type { Lesson } from '../../../engine/text/lesson.ts';
import { tokensIn } from '../../data/memory/lessons.ts';
import { alignClauses } from '../../models/sentences/align-text.ts';
import { wordLinker } from '../../models/words/link-words.ts';
import type { Db } from '../../store/db.ts';
import { knownLexicons } from './known-lexicons.ts';

export interface SignName {
  sign: string;
  source: string;
  target: string;
}

/** The two names of each reference sign in a patent. Nothing is stored. */
export function nameSigns(db: Db, lang: SourceLang, source: string, target: string): SignName[] {
  const [sourceTokens, targetTokens] = [languages[lang].tokenize(source), english.tokenize(target)];
  const linker = wordLinker(db, { lang });
  const beads = alignClauses(db, lang, source, target);
  // A clause that the aligner took for an omission may still name a part, so it joins the clause before it.
  const reach = (i: number, side: 'source' | 'target') => ({
    start: i === 0 ? 0 : beads[i][side].start,
    end: beads.at(i + 1)?.[side].start ?? Infinity,
  });
  const clauses = beads.map((bead, i) => {
    const clause = {
      source: tokensIn(sourceTokens, reach(i, 'source')),
      target: tokensIn(targetTokens, reach(i, 'target')),
    };
    return { ...clause, links: linker.link(clause), confidence: bead.confidence };
  });
  const lesson: Lesson = { id: 0, source, target, isTitle: false, clauses };
  const passages = readMinedClauses({ id: 0, lang, domains: [], lessons: [lesson] }, knownLexicons(db)(lang));
  return findSignPairs(passages).map(({ sign, places: [place] }) => ({
    sign,
    source: textAt(source, foundTerm(place.source, 'source')),
    target: textAt(target, foundTerm(place.target, 'target')),
  }));
}
