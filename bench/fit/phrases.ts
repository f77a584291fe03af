// Fits the weights of engine/terms/phrase-score.ts. Reference signs name the right pairs, and are then taken out.
import { english } from '../../electron/engine/languages/en/index.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { readMinedClauses, withRepeats } from '../../electron/engine/terms/mine-work.ts';
import { crosses, keyOf } from '../../electron/engine/terms/mined-clause.ts';
import type { RangePair } from '../../electron/engine/terms/clause-half.ts';
import { linkedCandidates } from '../../electron/engine/terms/phrase-pairs.ts';
import { PHRASE_WEIGHTS, phraseFeatures } from '../../electron/engine/terms/phrase-score.ts';
import { createAnalyser } from '../../electron/workbench/learning/lessons/analyse.ts';
import { knownLexicons } from '../../electron/workbench/learning/mining/known-lexicons.ts';
import { nameSigns } from '../../electron/workbench/learning/mining/sign-names.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { readRows } from '../harness.ts';
import { BRACKETED_SIGNS } from '../quality/terms.ts';
import { dataFile, db, fit, logLoss, sampled } from './run.ts';

const analyse = createAnalyser(db);

/** A candidate is wrong where it overlaps a named pair. Of the others nothing is known. */
function examplesOf(patent: PatentRecord) {
  const names = new Set(
    nameSigns(db, 'zh', patent.source, patent.target).map(
      ({ source, target }) => `${languages.zh.key(source)}\t${english.key(target)}`,
    ),
  );
  const [source, target] = [patent.source, patent.target].map((text) => text.replace(BRACKETED_SIGNS, ''));
  const lesson = {
    id: 0,
    source,
    target,
    isTitle: false,
    clauses: analyse([{ lang: 'zh', source, target }])[0],
  };
  const work = { id: 0, lang: 'zh' as const, domains: [], lessons: [lesson] };
  return withRepeats(readMinedClauses(work, knownLexicons(db)('zh'))).flatMap((clause) => {
    const isNamed = (pair: RangePair) =>
      names.has(`${keyOf(clause.source, pair.source)}\t${keyOf(clause.target, pair.target)}`);
    const candidates = linkedCandidates(clause);
    const named = candidates.filter(isNamed);
    return candidates
      .filter((pair) =>
        named.some((name) => crosses(name.source, pair.source) || crosses(name.target, pair.target)),
      )
      .map((pair) => ({ features: phraseFeatures(clause, pair), right: isNamed(pair) }));
  });
}

const signed = readRows<PatentRecord>(dataFile('abstracts.jsonl')).filter(({ target }) =>
  target.match(BRACKETED_SIGNS),
);
fit({ PHRASE_WEIGHTS }, sampled(signed).map(examplesOf), (some) => logLoss(PHRASE_WEIGHTS, some.flat()), {
  signed: true,
});
