// The papers' term methods, run on a corpus file for comparison. Nothing is stored.
import { type AlignmentMethod, isPaired } from '../../../../shared/alignment.ts';
import type { PatentRecord } from '../../../../shared/corpus.ts';
import { msg } from '../../../../shared/message.ts';
import {
  PAPER_SCORES,
  type PassCounts,
  PRINTED_ROWS,
  type PrintedMethod,
  type PrintedTerms,
  rankPairs,
} from '../../../../shared/printed-terms.ts';
import { SOURCE_LANGS, type SourceLang, textAt } from '../../../../shared/text.ts';
import { detectLanguage, languages } from '../../../engine/languages/index.ts';
import { BlindPairs, findCandidates } from '../../../engine/printed-terms/precision-pass.ts';
import { countPairs, type NumberedPair, pairsAtNumerals } from '../../../engine/printed-terms/term-rule.ts';
import { sentencePassages, spanOver, type Texts } from '../../../engine/sentences/passages.ts';
import { knownLexicons } from '../../learning/mining/known-lexicons.ts';
import { alignClauses, segmentAligner } from '../../models/sentences/align-text.ts';
import type { Db } from '../../store/db.ts';
import type { Job } from '../../store/job.ts';

type Patents = AsyncIterable<{ record: PatentRecord; fraction: number }>;

/** The paper pairs titles alone. A patent without them has its aligned clauses paired, as the paper suggests. */
function candidatesOf(db: Db, lang: SourceLang, { source, target, sourceTitle, targetTitle }: PatentRecord) {
  const lexicon = knownLexicons(db)(lang);
  if (!sourceTitle || !targetTitle)
    return findCandidates(lang, lexicon, { source, target }, alignClauses(db, lang, source, target));
  const whole = { source: `${sourceTitle} ; ${source}`, target: `${targetTitle} ; ${target}` };
  const title = {
    source: { start: 0, end: sourceTitle.length },
    target: { start: 0, end: targetTitle.length },
  };
  return findCandidates(lang, lexicon, whole, [title]);
}

/** The precision pass of Tseng et al. Each source language is a corpus of its own. */
export async function precisionPass(db: Db, job: Job, patents: Patents, sourceLang?: SourceLang) {
  const tables = new Map(SOURCE_LANGS.map((lang) => [lang, new BlindPairs()]));
  const counts: PassCounts = { patents: 0, untitled: 0, barren: 0, fruitful: 0, generated: 0, unique: 0 };
  for await (const { record, fraction } of patents) {
    job.progress(msg('Running the paper’s method'), fraction);
    const lang = sourceLang ?? detectLanguage((record.sourceTitle ?? '') + record.source);
    counts.patents++;
    if (!record.sourceTitle || !record.targetTitle) counts.untitled++;
    for (const candidates of candidatesOf(db, lang, record)) {
      const pairings = candidates.source.size * candidates.target.size;
      counts[pairings > 0 ? 'fruitful' : 'barren']++;
      counts.generated += pairings;
      tables.get(lang)!.add(candidates);
    }
  }
  const pairs = [...tables].flatMap(([lang, table]) => table.scored(lang, knownLexicons(db)(lang)));
  return { pairs, counts: { ...counts, unique: pairs.length } };
}

function numberedPairs(db: Db, lang: SourceLang, patent: Texts, method: AlignmentMethod = 'numerals') {
  return sentencePassages(languages[lang], segmentAligner(db, lang, { method }), patent)
    .filter(isPaired)
    .flatMap(({ source, target }) =>
      pairsAtNumerals(languages[lang], {
        source: textAt(patent.source, spanOver(source)),
        target: textAt(patent.target, spanOver(target)),
      }),
    );
}

/** Each sign's commonest names by the rule of Takahashi et al., who pair the sentences by their numerals. */
export const nameSignsAsPrinted = (db: Db, lang: SourceLang, patent: Texts, sentences?: AlignmentMethod) =>
  Array.from(
    Map.groupBy(numberedPairs(db, lang, patent, sentences), ({ sign }) => sign),
    ([sign, pairs]) => ({ sign, ...countPairs(pairs)[0] }),
  );

/** The best pairs of either method, by every score that it has. */
export async function bestPrintedTerms(
  db: Db,
  job: Job,
  method: PrintedMethod,
  patents: Patents,
): Promise<PrintedTerms> {
  if (method === 'repeats') {
    const { pairs, counts } = await precisionPass(db, job, patents);
    const best = new Set(PAPER_SCORES.flatMap((score) => rankPairs(pairs, score).slice(0, PRINTED_ROWS)));
    return { pairs: [...best], patents: counts.patents, unique: counts.unique };
  }
  const found: NumberedPair[][] = [];
  for await (const { record, fraction } of patents) {
    job.progress(msg('Running the paper’s method'), fraction);
    found.push(numberedPairs(db, detectLanguage(record.source), record));
  }
  const pairs = countPairs(found.flat());
  return { pairs: pairs.slice(0, PRINTED_ROWS), patents: found.length, unique: pairs.length };
}
