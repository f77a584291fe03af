import type { CandidateDetail, Rival, SentenceWords } from '../../../../shared/review.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Token } from '../../../engine/text/token.ts';
import { pairKeys } from '../../data/lexicon/decided-pairs.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import type { TermPair } from '../../data/pairs/keys.ts';
import { evidenceOf } from '../../learning/mining/evidence.ts';
import type { Proposal } from '../../learning/mining/tallies.ts';
import { type Db, sql } from '../../store/db.ts';

const MOST_SENTENCES = 8;
const MOST_RIVALS = 8;

export function candidateDetail(db: Db, pairId: number): CandidateDetail {
  const pair = sql<TermPair & { status: string; proposal: string | null }>(
    db,
    'SELECT lang, source, target, status, proposal FROM pairs WHERE id = ?',
  ).get(pairId);
  if (!pair) return { evidence: [], examples: [], rivals: [], conflicts: [], isForbidden: false };
  const keys = pairKeys(pair);
  const { options, barred } = lookUpTerm(db, pair, pair.source);
  return {
    evidence: evidenceOf(db, pairId, MOST_SENTENCES),
    examples: pair.proposal ? (JSON.parse(pair.proposal) as Proposal).examples : [],
    rivals: sql<Rival>(
      db,
      `SELECT id, source, target, status, frequency, confidence FROM pairs
       WHERE lang = @lang AND source_key = @sourceKey AND id <> @pairId AND (frequency > 0 OR status <> 'candidate')
       ORDER BY status <> 'approved', status = 'rejected', confidence * works DESC LIMIT ${MOST_RIVALS}`,
    ).all({ ...keys, pairId }),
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
