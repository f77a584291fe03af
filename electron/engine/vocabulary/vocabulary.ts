import type { SourceLang } from '../../../shared/text.ts';
import type { Field, Script } from '../../../shared/vocabulary.ts';
import { languages } from '../languages/index.ts';
import { remember } from '../remember.ts';
import type { CompiledVocabulary } from './compile.ts';
import type { Concept } from './concept.ts';
import { conceptOf } from './read.ts';

/** What is known of the text that a word stands in. */
export interface Setting {
  script?: Script;
  fields?: readonly Field[];
}

/** One meaning of a word. */
export interface Sense extends Concept {
  /** How likely it is in the setting, against the word's other senses. An ordinary one has about 1. */
  weight: number;
}

/** The starter vocabulary of one language, by folded key (`language.key`), which serves both Chinese scripts. */
export interface Vocabulary {
  has: (key: string) => boolean;
  /** Likeliest first; none for a word that it lacks. */
  senses(key: string, setting?: Setting): Sense[];
  /** Whether some key starts so. */
  startsKey: (prefix: string) => boolean;
  /** In order. */
  keys: readonly string[];
}

/** Set by judgement. */
const SENSE_WEIGHTS = { rare: 0.25, laterForm: 0.7, otherScript: 0.1, ownField: 3, everyField: 1.5 };

export const languageOfScript = (script: Script): SourceLang => (script === 'ja' ? 'ja' : 'zh');
export const servesEveryField = (field: Field) => field === 'general' || field === 'verbs';

function weightOf(lang: SourceLang, key: string, concept: Concept, { script, fields }: Setting): number {
  const { rare, laterForm, otherScript, ownField, everyField } = SENSE_WEIGHTS;
  const scripts: Script[] = lang === 'ja' ? ['ja'] : ['zh-Hans', 'zh-Hant'];
  const asForm = scripts.map((each) => {
    const at = concept.forms[each].findIndex(({ text }) => languages[lang].key(text) === key);
    if (at < 0) return 0;
    const isForeign = script !== undefined && script !== each && scripts.includes(script);
    return (concept.forms[each][at].isRare ? rare : 1) * (at ? laterForm : 1) * (isForeign ? otherScript : 1);
  });
  return (
    Math.max(...asForm) *
    (fields?.includes(concept.field) ? ownField : servesEveryField(concept.field) ? everyField : 1)
  );
}

export const conceptAt = ({ lines, fields }: CompiledVocabulary, at: number) =>
  conceptOf(fields.find(([, end]) => at < end)![0], lines[at]);

export function openVocabulary(compiled: CompiledVocabulary, lang: SourceLang): Vocabulary {
  const { keys, lines } = compiled.index[lang];
  const linesOf = new Map(keys.map((key, i) => [key, lines[i]]));
  const concepts: Concept[] = [];
  return {
    keys,
    has: (key) => linesOf.has(key),
    senses: (key, setting = {}) =>
      (linesOf.get(key) ?? [])
        .map((at) => (concepts[at] ??= conceptAt(compiled, at)))
        .map((concept) => ({ ...concept, weight: weightOf(lang, key, concept, setting) }))
        .sort((a, b) => b.weight - a.weight),
    startsKey(prefix) {
      let [low, high] = [0, keys.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (keys[middle] < prefix) low = middle + 1;
        else high = middle;
      }
      return keys[low]?.startsWith(prefix) ?? false;
    },
  };
}

export const NO_VOCABULARY: Vocabulary = {
  keys: [],
  has: () => false,
  senses: () => [],
  startsKey: () => false,
};

/** With its senses in the order of one setting, and without the English that `isBarred` for a word. */
export function vocabularyFor(
  vocabulary: Vocabulary,
  setting: Setting,
  isBarred: (key: string, english: string) => boolean,
): Vocabulary {
  const sensesIn = (key: string, where: Setting) =>
    vocabulary.senses(key, where).flatMap((sense) => {
      const [english, noun, modifier] = [sense.english, sense.noun, sense.modifier].map((list) =>
        list.filter((words) => !isBarred(key, words)),
      );
      return english.length > 0 ? [{ ...sense, english, noun, modifier }] : [];
    });
  const usual = remember((key) => sensesIn(key, setting));
  return {
    ...vocabulary,
    senses: (key, other) =>
      other ? sensesIn(key, { ...setting, ...other }) : vocabulary.has(key) ? usual(key) : [],
  };
}
