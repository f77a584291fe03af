import { readFileSync } from 'node:fs';
import { CONFIDENCE_BAR } from '../../shared/memory.ts';
import { draftWhole } from '../../electron/workbench/assist/matches/whole-draft.ts';
import { openMatcher } from '../../electron/workbench/assist/matches/matcher.ts';
import { suggestTerm } from '../../electron/workbench/assist/terms/suggest.ts';
import { listSegments } from '../../electron/workbench/data/documents/segments.ts';
import { starterVocabulary } from '../../electron/workbench/data/vocabulary/starter-files.ts';
import type { Db } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { draftText } from '../../electron/workbench/tasks/drafts/draft-text.ts';
import { EDICT } from '../../electron/workbench/tasks/language-data/japanese-dictionary.ts';
import { systemCopy } from '../../electron/workbench/tasks/language-data/language-data.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, parseRows, percentile, readRows, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const SAMPLE = { drafts: 30, loanwords: 500, seed: 13 };
/** Shorter segments are mostly labels and headings. */
const SHORTEST_SENTENCE = 15;
const TECHNICAL_LOANWORD =
  /^([ァ-ヴー]{3,}) \/(?!.*\(abbr\))(.*[({](?:comp|chem|engr|physics|biol|med|math)[)}].*)/gm;

function sampleOf<T>(items: readonly T[], size: number): T[] {
  const random = seededRandom(SAMPLE.seed);
  const ordered = items.map((item) => ({ item, order: random() })).sort((a, b) => a.order - b.order);
  return ordered.slice(0, size).map(({ item }) => item);
}

/** The system's EDICT is the answer key, and is not imported. */
function evaluateLoanwords(db: Db): void {
  const path = systemCopy(EDICT);
  if (!path) return report('katakana', 'not measured: the system has no EDICT');
  const letters = (english = '') =>
    english
      .toLowerCase()
      .replace(/\([^)]*\)|\{[^}]*\}|[^a-z]/g, '')
      .replace(/s$/, '');
  const entries = [...new TextDecoder('euc-jp').decode(readFileSync(path)).matchAll(TECHNICAL_LOANWORD)];
  const unlisted = entries.filter(([, word]) => !starterVocabulary('ja').has(word));
  const results = sampleOf(unlisted, SAMPLE.loanwords).map(([, word, glosses]) => {
    const first = letters(suggestTerm(db, { lang: 'ja' }, word).at(0)?.target);
    return first ? (glosses.split('/').map(letters).includes(first) ? 'right' : 'other') : 'none';
  });
  const count = (wanted: string) => results.filter((result) => result === wanted).length;
  report('technical katakana that the starter vocabulary lacks', {
    right: count('right'),
    other: count('other'),
    none: count('none'),
  });
}

function draftsOf(db: Db, sources: readonly string[]) {
  const matcher = openMatcher(db, { lang: 'ja' }, { sources });
  return sources
    .map((source, i) => {
      const started = process.cpuUsage();
      const draft = draftWhole(matcher, { source, previousSource: sources[i - 1] })!;
      const { user, system } = process.cpuUsage(started);
      return { ...draft, source, milliseconds: (user + system) / 1000 };
    })
    .filter(({ source }) => source.length >= SHORTEST_SENTENCE);
}

/** All in an empty workspace, with no Japanese dictionary. */
export function evaluate(evaluation: Evaluation): void {
  const workspace = evaluation.scratch('japanese.duiyi');
  const run = (args: string[], input?: string) =>
    duiyi(workspace, [...args, '--source-lang', 'ja'], input).output;
  const sourcesOf = (name: string) =>
    readRows<{ source: string }>(evaluation.data(name)).map(({ source }) => source);
  const suggested = run(['suggest'], `${sourcesOf('terms-ja.jsonl').join('\n')}\n`);
  report('suggest, terms-ja', evaluation.score('suggest', evaluation.data('terms-ja.jsonl'), suggested));

  const [{ id }] = parseRows<{ id: number }>(
    run(['import', 'document', evaluation.data('families/JP2019503206A.pdf')]),
  );
  const db = openWorkspace(workspace);
  evaluateLoanwords(db);
  const segmentsOf = (text: string) => draftText(db, 'ja', text).map(({ source }) => source);
  const sets = {
    'the Japanese patent': draftsOf(
      db,
      listSegments(db, id).map(({ source }) => source),
    ),
    'machine-sentences-ja': draftsOf(db, sourcesOf('machine-sentences-ja.jsonl')),
    'patents-ja': sourcesOf('patents-ja.jsonl').flatMap((text) => draftsOf(db, segmentsOf(text))),
  };
  db.close();
  const passing = (drafts: ReturnType<typeof draftsOf>) =>
    drafts.filter(({ confidence }) => confidence >= CONFIDENCE_BAR);
  for (const [name, drafts] of Object.entries(sets))
    report(`drafts that pass the bar, ${name}`, `${passing(drafts).length} of ${drafts.length}`);
  // Cutting patents-ja into segments has drafted it once already.
  const times = [...sets['the Japanese patent'], ...sets['machine-sentences-ja']].map(
    ({ milliseconds }) => milliseconds,
  );
  report(
    'processor ms to draft a sentence: median, 95th percentile',
    [0.5, 0.95].map((at) => Math.round(percentile(times, at))),
  );
  console.log(`A seeded sample of ${SAMPLE.drafts} drafts of patent text that pass, to judge by reading:`);
  sampleOf(passing([...sets['the Japanese patent'], ...sets['patents-ja']]), SAMPLE.drafts).forEach(
    ({ source, target }, i) => console.log(`${i + 1}\t${source}\t${target}`),
  );
}
