// Fits engine/checks/meaning/weights.ts to errors planted in published translations, whole and by the sentence.
// Every other text is read with the workspace, and the rest with an empty one.
import { SUSPECTS } from '../../electron/engine/checks/meaning/index.ts';
import { type LinkedWords, linkWords } from '../../electron/engine/checks/meaning/linked-words.ts';
import { type Doubt, type Suspect, weightOf } from '../../electron/engine/checks/meaning/suspects.ts';
import { suspectSharedNames, suspectTermNames } from '../../electron/engine/checks/meaning/term-names.ts';
import { findTermUses } from '../../electron/engine/checks/meaning/term-uses.ts';
import { WEIGHTS } from '../../electron/engine/checks/meaning/weights.ts';
import { detectLanguage, languages } from '../../electron/engine/languages/index.ts';
import { fitWeights } from '../../electron/engine/terms/logistic.ts';
import { alignSentences } from '../../electron/workbench/models/sentences/align-text.ts';
import { wordLinker } from '../../electron/workbench/models/words/link-words.ts';
import { perLanguage } from '../../electron/workbench/store/per-language.ts';
import { openWorkspace } from '../../electron/workbench/store/workspace.ts';
import { textAt } from '../../shared/text.ts';
import { readRows, scratchFolder } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';
import { ABSTRACTS_FITTED, edited, plant, PLANTERS, type Published } from '../planted-errors.ts';
import { dataFile, db, isChosen, sampled } from './run.ts';

/** What is planted for each, and the share of sound abstracts that it may fire on. */
const DOUBTS: Record<Doubt, [planter: string, alarms: number]> = {
  negationDropped: ['negation dropped', 0.012],
  negationAdded: ['negation added', 0.005],
  ordinals: ['ordinal', 0.005],
  opposites: ['opposite', 0.015],
  orDropped: ['"or" to "and"', 0.007],
  orAdded: ['"and" to "or"', 0.009],
  omission: ['clause omitted', 0.027],
  addition: ['clause added', 0.005],
  // Most of these alarms are real, and many are left to the check of signs' names.
  termNames: ['one term with two names', 0.029],
  sharedName: ['two terms with one name', 0.007],
};
const PLANTED = { texts: 400, sentences: 100, japanese: 30 };

const usesIn = (words: LinkedWords) => findTermUses(words).map((use) => ({ ...use, segmentId: 0 }));
const suspectsOf: Record<Doubt, (words: LinkedWords) => Suspect[]> = {
  ...SUSPECTS,
  termNames: (words) => suspectTermNames(usesIn(words)),
  sharedName: (words) => suspectSharedNames(usesIn(words)),
};

/** The workspace has learned from these, so they are read with the empty one. */
const firstAbstracts = sampled(readRows<Published>(dataFile('abstracts.jsonl')).slice(0, ABSTRACTS_FITTED));
const imported = new Set(firstAbstracts.map(({ id }) => id));

const empty = openWorkspace(`${scratchFolder()}/empty.duiyi`);
const linkers = [db, empty].map((each) => perLanguage((lang) => wordLinker(each, { lang })));
function link({ id, source, target }: Published, turn: number) {
  const lang = detectLanguage(source);
  return linkWords(languages[lang], linkers[imported.has(id) ? 1 : turn % 2][lang], { source, target });
}

const texts = ['abstracts-labelled', 'abstracts-tw', 'patents-ja']
  .flatMap((name) => sampled(readRows<Published>(dataFile(`${name}.jsonl`))))
  .concat(firstAbstracts);
const sentences = texts
  .filter(({ source }, i) => i % 5 === 0 || detectLanguage(source) === 'ja')
  .flatMap(({ id, source, target }) =>
    alignSentences(empty, detectLanguage(source), source, target).map((spans) => ({
      id,
      source: textAt(source, spans.source),
      target: textAt(target, spans.target),
    })),
  );
const japanese = [...texts, ...sentences].filter(({ source }) => detectLanguage(source) === 'ja');
const [soundTexts, soundSentences] = [texts.map(link), sentences.map(link)];

function fitDoubt(doubt: Doubt, planterName: string, alarms: number) {
  const planter = PLANTERS.find(({ name }) => name === planterName)!;
  const random = seededRandom(7);
  const planted = [
    ...plant(planter, texts, PLANTED.texts, random),
    ...plant(planter, sentences, PLANTED.sentences, random),
    ...plant(planter, japanese, PLANTED.japanese, random),
  ].map(({ text, edit }, turn) =>
    suspectsOf[doubt](link({ ...text, target: edited(text.target, edit) }, turn)).filter(
      ({ flag: { source, target } }) =>
        (source && doubt !== 'ordinals' && doubt !== 'opposites') ||
        (target!.start <= edit.start + edit.text.length && target!.end >= edit.start),
    ),
  );
  const clean = soundTexts.map(suspectsOf[doubt]);
  const innocent = [...clean, ...soundSentences.map(suspectsOf[doubt])].flat();
  const names = ['base', ...Object.keys(planted.flat()[0].clues)];
  const vectorOf = (value: (name: string) => number) =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  const example = (right: boolean) => (suspect: Suspect) => ({
    features: vectorOf((name) => Number(suspect.clues[name] ?? 1)),
    right,
  });
  let weights: Record<string, number> = WEIGHTS[doubt];
  const best = (some: Suspect[]) => Math.max(-Infinity, ...some.map((each) => weightOf(weights, each)));
  // Which of a text's suspects is the planted one is not always known: it is taken to be the likeliest.
  for (let round = 0; round < 3; round++) {
    const guilty = planted.flatMap(
      (some) => some.find((each) => weightOf(weights, each) === best(some)) ?? [],
    );
    weights = fitWeights(
      vectorOf(() => 0),
      [...guilty.map(example(true)), ...innocent.map(example(false))],
      0.5,
      250,
    );
  }
  const [lastAlarm, firstQuiet] = clean
    .map(best)
    .sort((a, b) => b - a)
    .slice(Math.round(clean.length * alarms) - 1);
  weights.base -= Math.max(-1, (lastAlarm + firstQuiet) / 2);
  console.log(
    `  ${doubt}: { ${names.map((name) => `${name}: ${Number(weights[name].toFixed(2))}`).join(', ')} },`,
  );
  const [caught, suspected] = [0, -Infinity].map(
    (least) => planted.filter((some) => best(some) > least).length,
  );
  console.error(`${doubt}: of ${planted.length}, ${suspected} suspected and ${caught} caught`);
}

for (const [doubt, [planter, alarms]] of Object.entries(DOUBTS))
  if (isChosen(doubt)) fitDoubt(doubt as Doubt, planter, alarms);
empty.close();
db.close();
