// With DUIYI_SAMPLES set, it also prints the samples to judge; SPLIT_METHOD=words and SENSE_RULES=paper measure the paper's methods.
import { decodeConstituents } from '../../electron/workbench/data/compounds/stored-constituents.ts';
import { wordNet } from '../../electron/workbench/assist/senses/word-senses.ts';
import { type Db, sql } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { contentWords } from '../../electron/engine/compounds/compound.ts';
import { sensesOf } from '../../electron/engine/senses/hierarchy.ts';
import { knownPairsQuery } from '../../electron/workbench/data/lexicon/known-pairs.ts';
import type { SenseMethod } from '../../shared/senses.ts';
import { overlaps, textAt } from '../../shared/text.ts';
import type { Evaluation } from '../eval.ts';
import { duiyi, report } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';

const SAMPLE_SEED = 7793;
const METHODS: SenseMethod[] = ['hypernym', 'intersection', 'unambiguous-source', 'majority'];
const IN_A_GLOSSARY = `EXISTS (SELECT 1 FROM terms WHERE lang = c.lang AND key = c.source_key)`;

type Pair = Record<'source' | 'target', string>;

function sample<Row>(rows: Row[], size: number, seed: number): Row[] {
  const random = seededRandom(seed);
  return rows
    .map((row) => ({ row, place: random() }))
    .sort((a, b) => a.place - b.place)
    .slice(0, size)
    .map(({ row }) => row);
}

const glossOf = (synset: string) =>
  `(${synset.at(-1)}) ${wordNet().synset(synset).gloss.split('; "')[0].slice(0, 70)}`;

function printLikeliestSenses(db: Db, seed: number): void {
  console.log('\n## Senses: the likeliest, and the first where that is another');
  const senses = sql<Pair & { synset: string; confidence: number }>(
    db,
    'SELECT source, target, synset, confidence FROM likely_senses ORDER BY source_key, target_key',
  ).all();
  sample(senses, 150, seed).forEach(({ source, target, synset, confidence }, i) => {
    const [first] = sensesOf(wordNet(), target);
    const other = first.synset === synset ? '' : ` || ${glossOf(first.synset)}`;
    console.log(`${i + 1}. ${confidence.toFixed(2)} ${source} ${target} ${glossOf(synset)}${other}`);
  });
}

export function printSamples(db: Db, seed = SAMPLE_SEED): void {
  for (const [origin, where] of Object.entries({
    glossaries: IN_A_GLOSSARY,
    mined: `NOT ${IN_A_GLOSSARY}`,
  })) {
    const compounds = sql<Pair & { parts: string }>(
      db,
      `SELECT source, target, parts FROM compounds c WHERE ${where} ORDER BY source_key, target_key`,
    ).all();
    const split = compounds.filter(({ parts }) => decodeConstituents(parts).length > 1);
    console.log(`\n## Compounds: ${origin}, of the ${split.length} of ${compounds.length} that are split`);
    sample(split, 150, seed).forEach(({ source, target, parts }, i) => {
      const linked = decodeConstituents(parts).map(
        (part) => `${textAt(source, part.source)}/${textAt(target, part.target)}`,
      );
      console.log(`${i + 1}. ${source} ${target}: ${linked.join(' | ')}`);
    });
  }
  printLikeliestSenses(db, seed);
  for (const method of METHODS) {
    console.log(`\n## Senses: ${method}`);
    const links = sql<Pair & { synset: string }>(
      db,
      'SELECT source, target, synset FROM sense_links WHERE method = ? ORDER BY source_key, target_key',
    ).all(method);
    sample(links, 100, seed).forEach(({ source, target, synset }, i) =>
      console.log(`${i + 1}. ${source} ${target} ${glossOf(synset)}`),
    );
  }
}

function reportUnlinkedWords(db: Db): void {
  const partlyLinked = sql<{ target: string; parts: string }>(db, 'SELECT target, parts FROM compounds')
    .all()
    .filter(({ target, parts }) =>
      contentWords(target).some(
        (word) => !decodeConstituents(parts).some((part) => overlaps(part.target, word)),
      ),
    );
  report('compounds with an English word left unlinked', partlyLinked.length);
}

function reportCoverage(db: Db): void {
  const pairs = sql<{ target: string; method: SenseMethod | null }>(
    db,
    `SELECT p.target, l.method FROM (
       SELECT lang, sourceKey, targetKey, target FROM (${knownPairsQuery(`lang = 'zh'`)})
       UNION SELECT lang, source_key, target_key, target FROM part_pairs) p
     LEFT JOIN sense_links l ON (l.lang, l.source_key, l.target_key) = (p.lang, p.sourceKey, p.targetKey)
     GROUP BY p.lang, p.sourceKey, p.targetKey`,
  ).all();
  const inWordNet = pairs.filter(({ target }) => sensesOf(wordNet(), target).length > 0);
  const ambiguous = inWordNet.filter(({ method }) => method !== 'single-sense');
  const share = (part: unknown[], whole: unknown[]) =>
    `${part.length} (${((100 * part.length) / whole.length).toFixed(1)}%)`;
  report('pairs, parts of compounds included', pairs.length);
  report('of these, with English that WordNet has', share(inWordNet, pairs));
  report(
    'of those, linked',
    share(
      inWordNet.filter(({ method }) => method),
      inWordNet,
    ),
  );
  report('of those, ambiguous', share(ambiguous, inWordNet));
  for (const wanted of METHODS)
    report(
      `of the ambiguous, linked by ${wanted}`,
      share(
        ambiguous.filter(({ method }) => method === wanted),
        ambiguous,
      ),
    );
  report('synsets reached', sql(db, 'SELECT DISTINCT synset FROM sense_links').all().length);
}

export function evaluate(evaluation: Evaluation): void {
  const workspace = evaluation.withGlossaries('lexicon.duiyi');
  const { output, seconds } = duiyi(workspace, [
    'lexicon',
    'analyse',
    '--method',
    process.env.SPLIT_METHOD ?? 'characters',
    '--senses',
    process.env.SENSE_RULES ?? 'checked',
  ]);
  report(`lexicon analyse, ${seconds.toFixed(1)} s`, output.trim());
  const db = openWorkspace(workspace);
  reportUnlinkedWords(db);
  reportCoverage(db);
  if (process.env.DUIYI_SAMPLES) printSamples(db);
  db.close();
}
