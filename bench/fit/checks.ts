// Fits engine/checks/meaning/weights.ts to errors planted in published translations, whole and by the sentence.
// Give it a workspace that has learned from none of them, such as an empty one.
import { isDeepStrictEqual } from 'node:util';
import { checkSignNames } from '../../electron/engine/checks/consistency.ts';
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
import { overlaps, textAt } from '../../shared/text.ts';
import { readRows } from '../harness.ts';
import { seededRandom } from '../invented-patents.ts';
import { ABSTRACTS_FITTED, type Edit, edited, plant, PLANTERS, type Published } from '../planted-errors.ts';
import { dataFile, db, isChosen, sampled } from './run.ts';

/** The share of sound abstracts that each may fire on by its weights, and what is planted for it. */
const DOUBTS: Record<Doubt, [alarms: number, ...planters: string[]]> = {
  negationDropped: [0.01, 'negation dropped'],
  negationAdded: [0.005, 'negation added', 'negation added, of another kind'],
  ordinals: [0.004, 'ordinal', 'two ordinals exchanged'],
  opposites: [0.011, 'opposite'],
  orDropped: [0.006, '"or" to "and"'],
  orAdded: [0.013, '"and" to "or"'],
  omission: [0.011, 'clause omitted'],
  addition: [0.001, 'clause added'],
  termNames: [0.007, 'one term with two names', 'a one-word name changed once'],
  sharedName: [0.005, 'two terms with one name', 'any part given the name of another'],
};
/** Too few Japanese texts are sound to set thresholds by, so they have the Chinese ones less this. */
const JAPANESE_ALLOWANCE: Partial<Record<Doubt, number>> = {
  orDropped: 0.8,
  omission: 0.6,
  termNames: 0.9,
  sharedName: 0.7,
};
/** For the first planter of a doubt, and for each other. */
const PLANTED = [
  { abstracts: 350, sentences: 80, japanese: 130 },
  { abstracts: 130, sentences: 80, japanese: 50 },
];

const STIFFNESS = 0.3;

const usesIn = (words: LinkedWords) => findTermUses(words).map((use) => ({ ...use, segmentId: 0 }));

/** What the check of signs' names finds is not reported again. */
function suspectUnsignedNames(words: LinkedWords): Suspect[] {
  const suspects = suspectTermNames(usesIn(words));
  if (suspects.length === 0) return [];
  const signed = checkSignNames(words.language, [{ id: 0, source: '', target: words.target.text }]);
  return suspects.filter(({ flag }) => !signed.some(({ target }) => overlaps(target!, flag.target!)));
}

const suspectsOf: Record<Doubt, (words: LinkedWords) => Suspect[]> = {
  ...SUSPECTS,
  termNames: suspectUnsignedNames,
  sharedName: (words) => suspectSharedNames(usesIn(words)),
};

const linkers = perLanguage((lang) => wordLinker(db, { lang }));
function link(text: Published) {
  const lang = detectLanguage(text.source);
  return linkWords(languages[lang], linkers[lang], text);
}

type Text = Published & { errors?: string[] };
const read = (name: string, most?: number) =>
  sampled(readRows<Text>(dataFile(`${name}.jsonl`)).slice(0, most));
const abstracts = [
  ...read('abstracts-labelled'),
  ...read('abstracts-tw'),
  ...read('abstracts', ABSTRACTS_FITTED),
];
const sentences = abstracts
  .filter((_, i) => i % 8 === 0)
  .flatMap(({ id, source, target }) =>
    alignSentences(db, 'zh', source, target).map((spans) => ({
      id,
      source: textAt(source, spans.source),
      target: textAt(target, spans.target),
    })),
  )
  .filter(({ source, target }) => source && target);
const japanese = ['patents-ja', 'machine-sentences-ja', 'machine-claims-ja'].flatMap((name) => read(name));
const sound = new Map<Text, LinkedWords>(
  [...abstracts, ...sentences, ...japanese].map((text) => [text, link(text)]),
);

/** A machine's claim is no sound example of what people found wrong in it. */
const MARKS: Partial<Record<Doubt, string>> = { omission: '訳抜け', termNames: '用語の一貫性' };
const isSoundFor = (doubt: Doubt, { errors = [] }: Text) =>
  !MARKS[doubt] || !errors.some((error) => error.startsWith(MARKS[doubt]!));

/** The suspects of a changed text that may be the planted error. */
function blamed(doubt: Doubt, text: Text, edit: Edit, before: readonly Suspect[]): Suspect[] {
  const suspects = suspectsOf[doubt](link({ ...text, target: edited(text.target, edit) }));
  const isOld = ({ flag, clues }: Suspect) =>
    before.some(
      (old) =>
        old.flag.subject === flag.subject && (doubt.includes('Name') || isDeepStrictEqual(old.clues, clues)),
    );
  return suspects.filter((suspect) => {
    const { target } = suspect.flag;
    return !target || doubt.includes('Name')
      ? !isOld(suspect)
      : target.start <= edit.start + edit.text.length && target.end >= edit.start;
  });
}

function fitDoubt(doubt: Doubt, alarms: number, planters: string[]) {
  const found = new Map(Array.from(sound, ([text, words]) => [text, suspectsOf[doubt](words)]));
  const planted = planters.flatMap((name, i) => {
    const [planter, random] = [PLANTERS.find((each) => each.name === name)!, seededRandom(7)];
    return [
      ...plant(planter, abstracts, PLANTED[i].abstracts, random),
      ...plant(planter, sentences, PLANTED[i].sentences, random),
      ...plant(planter, japanese, PLANTED[i].japanese, random),
    ].map(({ text, edit }) =>
      blamed(doubt, text, edit, found.get(text)!).filter(({ clues }) => Object.keys(clues).length > 0),
    );
  });
  const doubtful = (text: Text) => found.get(text)!.filter(({ isPlain }) => !isPlain);
  const innocent = [...sound.keys()].filter((text) => isSoundFor(doubt, text)).flatMap(doubtful);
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
  for (const rounds of [40, 200]) {
    const guilty = planted.flatMap(
      (some) => some.find((each) => weightOf(weights, each) === best(some)) ?? [],
    );
    const examples = [...guilty.map(example(true)), ...innocent.map(example(false))];
    weights = fitWeights(
      vectorOf(() => 0),
      examples,
      STIFFNESS,
      rounds,
    );
  }
  const [lastAlarm, firstQuiet] = abstracts
    .map((text) => best(doubtful(text)))
    .sort((a, b) => b - a)
    .slice(Math.max(0, Math.round(abstracts.length * alarms) - 1));
  weights.base -= Math.max(-1.5, (lastAlarm + firstQuiet) / 2);
  if (JAPANESE_ALLOWANCE[doubt]) weights.isJapanese += JAPANESE_ALLOWANCE[doubt];
  console.log(
    `  ${doubt}: { ${names.map((name) => `${name}: ${Number(weights[name].toFixed(2))}`).join(', ')} },`,
  );
  const [caught, suspected] = [0, -Infinity].map(
    (least) => planted.filter((some) => best(some) > least).length,
  );
  console.error(`${doubt}: of ${planted.length}, ${suspected} suspected and ${caught} caught`);
}

for (const [doubt, [alarms, ...planters]] of Object.entries(DOUBTS))
  if (isChosen(doubt)) fitDoubt(doubt as Doubt, alarms, planters);
db.close();
