import type { CandidateDetail, SentenceWords } from '../../../../shared/review.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Token } from '../../../engine/text/token.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { evidenceOf } from '../../data/pairs/evidence.ts';
import { pairKeys, type TermPair } from '../../data/pairs/keys.ts';
import { readPair, rivalsOf } from '../../data/pairs/read-pairs.ts';
import type { Proposal } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';

const MOST_SENTENCES = 8;

export function candidateDetail(db: Db, pairId: number): CandidateDetail {
  const pair = readPair(db, pairId);
  if (!pair) return { evidence: [], examples: [], rivals: [], conflicts: [], isForbidden: false };
  const keys = pairKeys(pair);
  const { options, barred } = lookUpTerm(db, pair, pair.source);
  return {
    evidence: evidenceOf(db, pairId, MOST_SENTENCES),
    examples: pair.proposal ? (JSON.parse(pair.proposal) as Proposal).examples : [],
    rivals: rivalsOf(db, pair),
    conflicts: options
      .filter(
        ({ origin, target }) =>
          ['approved', 'glossary'].includes(origin) && english.key(target) !== keys.targetKey,
      )
      .map(({ target, dictionary }) => ({ target, dictionary })),
    isForbidden: pair.status !== 'rejected' && barred.has(keys.targetKey),
  };
}

const spansOf = (tokens: readonly Token[]) =>
  tokens.filter(({ pos }) => pos !== 'punctuation').map(({ start, end }) => ({ start, end }));

export const sentenceWords = ({ lang, source, target }: TermPair): SentenceWords => ({
  source: spansOf(languages[lang].tokenize(source)),
  target: spansOf(english.tokenize(target)),
});
