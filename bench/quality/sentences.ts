import { readFileSync, writeFileSync } from 'node:fs';
import { Converter } from 'opencc-js';
import { DOUBTFUL_BELOW, isPaired } from '../../shared/alignment.ts';
import type { SourceLang } from '../../shared/text.ts';
import {
  beadScores,
  type Case,
  caseOf,
  type Indexes,
  judgeOf,
  rowsOf,
  withJoinsAndOmissions,
  withMissingBlocks,
  withMovedClaims,
} from '../aligned-cases.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, formatRows, readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';
import { detectLanguage, languages } from '../../electron/engine/languages/index.ts';
import { type AlignOptions, alignSegments } from '../../electron/engine/sentences/align.ts';
import {
  alignerDictionary,
  type Terms,
  withTerms,
} from '../../electron/engine/sentences/aligner-dictionary.ts';
import type { Bead } from '../../electron/engine/sentences/bead.ts';
import { bundledDictionary } from '../../electron/workbench/data/lexicon/bundled-dictionary.ts';
import { openLexicon } from '../../electron/workbench/data/lexicon/lexicon.ts';
import { lookUpTerm } from '../../electron/workbench/data/lexicon/look-up.ts';
import { alignSentences } from '../../electron/workbench/models/sentences/align-text.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';

interface Variant extends AlignOptions {
  domainLexicon?: boolean;
  multiWord?: boolean;
}

const VARIANTS: Record<string, Variant> = {
  default: {},
  'with a domain lexicon': { domainLexicon: true },
  'without multi-word entries': { multiWord: false },
  'without anchors': { anchors: false },
  'without learning from the text': { selfTaught: false },
  Champollion: { method: 'champollion', multiWord: false },
  'Champollion + domain lexicon': { method: 'champollion', domainLexicon: true, multiWord: false },
  'Champollion + domain lexicon + multi-word': { method: 'champollion', domainLexicon: true },
  'Jiang et al. as printed': { method: 'jiang', domainLexicon: true },
};
const CONFIDENCE_BANDS = [0, 0.5, 0.75, DOUBTFUL_BELOW, 0.99, Infinity];

/** The pairs mined from the abstracts stand in for a glossary of the domain. */
const minedTerms = (db: Db, lang: SourceLang): Terms => ({
  at: openLexicon(db, { lang }, 'all').keysAt,
  lookUp(key) {
    const targets = lookUpTerm(db, { lang }, key).options.map(({ target }) => target);
    return targets.length > 0 ? { targets, barred: [] } : undefined;
  },
});

function align(db: Db, cases: readonly Case[], { domainLexicon, multiWord, ...options }: Variant): Bead[][] {
  const language = languages[detectLanguage(cases[0].source.join(''))];
  const base = alignerDictionary(language, bundledDictionary(), { multiWord });
  const lexicon = domainLexicon ? withTerms(base, minedTerms(db, language.code), { multiWord }) : base;
  return cases.map(({ source, target }) => alignSegments(language, lexicon, source, target, options));
}

const indexesOf = ({ source, target }: Bead): Indexes => [source, target];
const scores = (cases: readonly Case[], found: Bead[][]) =>
  beadScores(
    cases,
    found.map((beads) => beads.map(indexesOf)),
  );

function reportTargets(evaluation: Evaluation, name: string): void {
  const gold = evaluation.data(`${name}.jsonl`);
  const traditional = evaluation.scratch(`${name}-traditional.jsonl`);
  const convert = Converter({ from: 'cn', to: 'twp' });
  writeFileSync(
    traditional,
    formatRows(readRows<Case>(gold).map((known) => ({ ...known, source: known.source.map(convert) }))),
  );
  for (const [label, file] of [
    [name, gold],
    [`${name}, Traditional with Taiwan's words`, traditional],
  ]) {
    const { output, seconds } = duiyi(evaluation.workspace(), ['align', 'sentences', file]);
    report(label, { ...evaluation.score('sentences', gold, output), seconds: Number(seconds.toFixed(1)) });
  }
}

/** The reference sets, and harder texts made from them. */
function referenceCases(data: Evaluation['data']): Record<string, Case[]> {
  const [patent, ldc] = ['sentences-patent.jsonl', 'sentences-ldc.jsonl'].map((name) =>
    readRows<Case>(data(name)),
  );
  const long = [patent, ldc].map((cases) => cases.flatMap(rowsOf));
  const japanese = readFileSync(data('words-ja.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ||| '))
    .map(([source, target]) => ({ source: [source.replaceAll(' ', '')], target: [target] }));
  const random = seededRandom(1);
  return {
    patent,
    ldc,
    missing: long.map((rows) => caseOf('missing', withMissingBlocks(rows, 2, random))),
    moved: long.map((rows) => withMovedClaims('moved', rows)),
    japanese: [caseOf('japanese', withJoinsAndOmissions(japanese, random))],
  };
}

function reportCalibration(db: Db, cases: readonly Case[]): void {
  const judged = align(db, cases, {}).flatMap((beads, n) => {
    const isRight = judgeOf(cases[n]);
    return beads
      .filter(isPaired)
      .map((bead) => ({ confidence: bead.confidence, right: isRight(indexesOf(bead)) }));
  });
  CONFIDENCE_BANDS.slice(1).forEach((high, n) => {
    const band = judged.filter(({ confidence }) => confidence >= CONFIDENCE_BANDS[n] && confidence < high);
    report(`confidence ${CONFIDENCE_BANDS[n]} to ${Math.min(1, high)}`, {
      beads: band.length,
      wrong: band.filter(({ right }) => !right).length,
    });
  });
}

/** Each abstract is aligned with its own English, and with that of another. */
function reportCoverage(db: Db, abstracts: readonly { source: string; target: string }[]): void {
  const total = abstracts.reduce((sum, { source }) => sum + source.length, 0);
  for (const [label, offset] of Object.entries({ 'their own': 0, "another's": abstracts.length >> 1 })) {
    const units = abstracts.flatMap(({ source }, n) =>
      alignSentences(db, 'zh', source, abstracts[(n + offset) % abstracts.length].target),
    );
    const share = (least: number) =>
      Number(
        (
          units.reduce(
            (sum, { source, confidence }) => sum + (confidence >= least ? source.end - source.start : 0),
            0,
          ) / total
        ).toFixed(3),
      );
    report(`abstracts with ${label} English, share of the source`, {
      paired: share(0),
      sure: share(DOUBTFUL_BELOW),
    });
  }
}

export function evaluate(evaluation: Evaluation): void {
  for (const name of ['sentences-patent', 'sentences-ldc']) reportTargets(evaluation, name);
  const sets = referenceCases((name) => evaluation.data(name));
  const db = openWorkspace(evaluation.workspace());
  for (const [label, variant] of Object.entries(VARIANTS)) {
    const f1 = Object.entries(sets).map(
      ([name, cases]) => [name, scores(cases, align(db, cases, variant)).f1] as const,
    );
    report(`F1, ${label}`, Object.fromEntries(f1));
  }
  for (const name of ['patent', 'ldc'])
    report(`numerals alone, ${name}`, scores(sets[name], align(db, sets[name], { method: 'numerals' })));
  reportCalibration(db, [...sets.patent, ...sets.ldc]);
  reportCoverage(db, readRows(evaluation.data('abstracts-labelled.jsonl')));
  db.close();
}
