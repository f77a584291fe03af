// Fits the weights that compose and rank a term's English, in engine/drafting, to the names that reference signs give in
// abstracts-labelled.jsonl, with the memory and without. The patents of terms-patent.jsonl are left out, to confirm on.
import { join } from 'node:path';
import { COMPOSE_WEIGHTS } from '../../electron/engine/drafting/compose.ts';
import { CONSTITUENT_WEIGHTS } from '../../electron/engine/drafting/constituent-weights.ts';
import { CUT_WEIGHTS } from '../../electron/engine/drafting/cuts.ts';
import { DERIVED_WEIGHTS } from '../../electron/engine/drafting/derived-parts.ts';
import { OFFER_WEIGHTS, rankOffers } from '../../electron/engine/drafting/rank-offers.ts';
import { english } from '../../electron/engine/languages/en/index.ts';
import { languages } from '../../electron/engine/languages/index.ts';
import { readOrdinal } from '../../electron/engine/notation/ordinals.ts';
import { familyStem } from '../../electron/engine/terms/families.ts';
import { FORM_WEIGHTS } from '../../electron/engine/vocabulary/english-of.ts';
import { openSuggester } from '../../electron/workbench/assist/terms/suggest.ts';
import { aboutText } from '../../electron/workbench/data/lexicon/term-context.ts';
import { nameSigns } from '../../electron/workbench/learning/mining/sign-names.ts';
import { sql } from '../../electron/workbench/store/db.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import type { PatentRecord } from '../../shared/corpus.ts';
import { readRows, scratchFolder } from '../harness.ts';
import { chanceOfRight, type Choice, type Factor, stepToLikeliest } from './likelihood.ts';
import { dataFile, db, isChosen, mean, rounds, sampled } from './run.ts';

const factorsOf = <Name extends string>(
  holder: Record<Name, number>,
  priors: Partial<Record<Name, number>>,
) => Object.entries(priors).map(([name, prior]): Factor => ({ holder, name, prior: prior as number }));

/** What judgement gave, and each weight is pulled toward. Those not named here stay as they are. */
const FACTORS = [
  ...factorsOf(OFFER_WEIGHTS, { composed: 4, miscut: 0.3, halfPair: 0.5, lonePair: 0.8 }),
  ...factorsOf(CUT_WEIGHTS, {
    cutInsideWord: 0.15,
    cutInsideIdiom: 0.1,
    listedInIdiom: 0.3,
    asStranded: 0.5,
    mendsStranded: 0.7,
  }),
  ...factorsOf(COMPOSE_WEIGHTS, { part: 0.6, fluency: 0.28, smoothing: 0.5, twoParticiples: 0.7 }),
  ...factorsOf(CONSTITUENT_WEIGHTS, {
    otherPlace: 0.15,
    outsideTerms: 0.1,
    untranslated: 0.2,
    pair: 0.7,
    gloss: 0.3,
    starter: 40,
    starterOfCompound: 80,
    starterBeneath: 0.3,
    starterPart: 0.5,
    glossOfCompound: 12,
    glossBeside: 0.1,
    doubt: 0.6,
    flatten: 0.85,
    repeats: 0.3,
    pairFlatten: 0.8,
    familiar: 0.1,
    strange: 0.5,
    figurative: 0.5,
    halfSaid: 0.5,
    dictionaryAgrees: 1.5,
    extraWord: 0.4,
    extraWordOfOne: 0.3,
    doubtOfCompound: 7,
  }),
  ...factorsOf(DERIVED_WEIGHTS, {
    agent: 0.8,
    strayVerb: 0.1,
    objectUnsaid: 0.3,
    turnedBefore: 1,
    neverTurned: 0.6,
    objectIsHead: 0.1,
    objectIsMass: 1.5,
    bothVerbs: 0.15,
    oneVerb: 0.15,
  }),
  ...factorsOf(FORM_WEIGHTS, { alternative: 0.2, otherForm: 0.1, otherKind: 0.1 }),
].filter(({ name }) => isChosen(name));
/** A round that moves no weight by more than this share is the last. */
const SETTLED = 0.05;

const empty = openWorkspace(join(scratchFolder(), 'empty.duiyi'));
const labelled = new Set(readRows<PatentRecord>(dataFile('terms-patent.jsonl')).map(({ id }) => id));

/** 第一弹簧 and 第二弹簧 are one choice of their translator. */
function namesIn({ source, target }: PatentRecord) {
  const names = nameSigns(empty, 'zh', source, target).map((name) => {
    const keys = { sourceKey: languages.zh.key(name.source), targetKey: english.key(name.target) };
    return [familyStem(keys).sourceKey, { source: name.source, right: keys.targetKey }] as const;
  });
  return [...new Map(names).values()];
}

const patents = readRows<PatentRecord>(dataFile('abstracts-labelled.jsonl'));
const names = sampled(patents.filter(({ id }) => !labelled.has(id))).flatMap(namesIn);
/** Words that bear no sign too. They are the memory's own, so they can teach only an empty workspace. */
const mined = sql<{ source: string; right: string }>(
  db,
  `SELECT source, target_key AS right FROM pairs WHERE lang = 'zh' AND confidence >= 0.9 ORDER BY source_key, target_key`,
)
  .all()
  .filter(({ source }) => !readOrdinal(source))
  .filter((_, i, all) => i % Math.ceil(all.length / names.length) === 0);
const [withMemory, without, words] = (
  [
    [db, names],
    [empty, names],
    [empty, mined],
  ] as const
).map(([workspace, terms]) =>
  terms.map((name) => ({
    ...name,
    sources: openSuggester(workspace, aboutText({ lang: 'zh' }, name.source)),
  })),
);

function choose({ sources, source, right }: (typeof without)[number]): Choice {
  const offers = rankOffers(sources, source, () => []);
  return { scores: new Map(offers.map((offer) => [english.key(offer.english), offer.support])), right };
}

const shareFirst = (items: typeof without) =>
  mean(items.map(choose).map(({ scores, right }) => Number([...scores.keys()][0] === right))).toFixed(3);
const report = () =>
  console.error(
    `Of ${names.length} names, first: ${shareFirst(withMemory)}; empty: ${shareFirst(without)}; mined: ${shareFirst(words)}`,
  );

report();
for (let round = 0, move = Infinity; round < rounds && move > SETTLED; round++) {
  const telling = [...withMemory, ...without, ...words].filter((item) => chanceOfRight(choose(item)) % 1 > 0);
  move = stepToLikeliest(FACTORS, () => telling.map(choose));
  report();
}
for (const { holder, name } of FACTORS) holder[name] = Number(holder[name].toPrecision(2));
console.log({
  OFFER_WEIGHTS,
  CUT_WEIGHTS,
  COMPOSE_WEIGHTS,
  CONSTITUENT_WEIGHTS,
  DERIVED_WEIGHTS,
  FORM_WEIGHTS,
});
empty.close();
db.close();
