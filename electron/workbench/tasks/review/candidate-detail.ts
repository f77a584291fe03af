import type { CandidateDetail, SentenceWords } from '../../../../shared/review.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { boundarySteps } from '../../../engine/terms/boundary-steps.ts';
import { englishGrammar, sourceGrammar } from '../../../engine/terms/grammar.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { evidenceOf } from '../../data/pairs/evidence.ts';
import { pairKeys, type TermPair } from '../../data/pairs/keys.ts';
import { readPair, rivalsOf } from '../../data/pairs/read-pairs.ts';
import type { Proposal } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import { waitingRelatives } from './families.ts';

const MOST_SENTENCES = 8;

export function candidateDetail(db: Db, pairId: number): CandidateDetail {
  const pair = readPair(db, pairId);
  if (!pair) return { evidence: [], examples: [], rivals: [], family: [], conflicts: [], isForbidden: false };
  const keys = pairKeys(pair);
  const { options, barred } = lookUpTerm(db, pair, pair.source);
  return {
    evidence: evidenceOf(db, pairId, MOST_SENTENCES),
    examples: pair.proposal ? (JSON.parse(pair.proposal) as Proposal).examples : [],
    rivals: rivalsOf(db, pair),
    family: waitingRelatives(db, pair).map(({ id, source, target }) => ({ id, source, target })),
    conflicts: options
      .filter(
        ({ origin, target }) =>
          ['approved', 'glossary'].includes(origin) && english.key(target) !== keys.targetKey,
      )
      .map(({ target, dictionary }) => ({ target, dictionary })),
    isForbidden: pair.status !== 'rejected' && barred.has(keys.targetKey),
  };
}

export function sentenceWords({ lang, source, target }: TermPair): SentenceWords {
  const from = boundarySteps(sourceGrammar(languages[lang]), languages[lang].tokenize(source));
  const to = boundarySteps(englishGrammar, english.tokenize(target));
  return { source: from.words, target: to.words, signs: { source: from.signs, target: to.signs } };
}
