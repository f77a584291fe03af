import { SOURCE_LANGS, type SourceLang } from '../../../shared/text.ts';
import { SCRIPTS } from '../../../shared/vocabulary.ts';
import { english } from '../languages/en/index.ts';
import { inflect } from '../languages/en/inflect.ts';
import { languages } from '../languages/index.ts';
import { type Dictionary, readDictionary, writeDictionary } from '../text/dictionary.ts';
import type { Concept, StarterSentence } from '../vocabulary/concept.ts';
import { partsOfConcept } from '../vocabulary/parts-of-words.ts';
import { languageOfScript } from '../vocabulary/vocabulary.ts';
import type { WordLinker } from '../words/word-linker.ts';
import { countLesson } from './phrase-events.ts';
import { contexts, type Counts, writeRendering } from './phrase-model.ts';
import { wordsOf } from './pieces.ts';

type Count = (context: string, outcome: string) => void;

export interface Starter {
  concepts: readonly Concept[];
  sentences: readonly StarterSentence[];
  linkers: Record<SourceLang, WordLinker>;
  /** A key's English by the vocabulary or the bundled dictionary. */
  known(lang: SourceLang, key: string): readonly string[];
}

function countSentences({ sentences, linkers }: Starter, count: Count): void {
  for (const script of SCRIPTS) {
    const language = languages[languageOfScript(script)];
    const linker = linkers[language.code];
    const pairs = sentences.map(({ [script]: source, en }) => ({
      source: language.tokenize(source),
      target: english.tokenize(en),
    }));
    for (const pair of pairs) linker.model.count(pair, linker.link(pair));
    // The English is the same for all three, and counts once.
    const countOnce: Count = (context, outcome) => {
      if (script === SCRIPTS[0] || context.startsWith(contexts.phrase(language.code, '')))
        count(context, outcome);
    };
    pairs.forEach((pair, id) => {
      const clauses = [{ ...pair, links: linker.link(pair), confidence: 1 }];
      const { [script]: source, en: target } = sentences[id];
      countLesson(language, { id, source, target, isTitle: false, clauses }, countOnce);
    });
  }
}

/** A concept's English as it would stand in a sentence, a verb with its prepositions. */
function phrasesOf({ pos, english, noun, modifier, frame }: Concept): string[] {
  const withPrepositions = (words: string) =>
    [...new Set([frame?.with, frame?.at, frame?.obj])].flatMap((word) => (word ? `${words} ${word}` : []));
  const verb = pos === 'verb' && inflect(english[0], frame?.transitive ? 'past participle' : 'singular');
  return [...english, ...noun, ...modifier, ...withPrepositions(verb || english[0])];
}

function countConcept(starter: Starter, concept: Concept, count: Count): void {
  for (const words of new Set(phrasesOf(concept)))
    wordsOf(words).forEach((word, i, all) => {
      count(contexts.initial(word), word);
      if (i > 0) count(contexts.afterOne(all[i - 1]), word);
    });
  for (const lang of SOURCE_LANGS)
    for (const { key, english, place } of partsOfConcept(lang, concept, (part) =>
      starter.known(lang, part),
    )) {
      const context = contexts.phrase(lang, place === 'verb' ? beforeObject(key) : key);
      count(context, writeRendering(place === 'verb' || !english ? 'free' : place, '', english));
    }
}

/** The key under which a verb's English is counted where its object follows it in one word. */
export const beforeObject = (key: string) => `${key}…`;

// An outcome may hold the tab that parts a dictionary's glosses.
const [TAB, STAND_IN] = ['\t', '\v'];

/** The counts that the phrase model starts from, as the text of a dictionary. */
export function writeStarterCounts(starter: Starter): string {
  const counts = new Map<string, Map<string, number>>();
  function count(context: string, outcome: string): void {
    const of = counts.get(context) ?? new Map<string, number>();
    counts.set(context, of.set(outcome, (of.get(outcome) ?? 0) + 1));
  }
  countSentences(starter, count);
  for (const concept of starter.concepts) countConcept(starter, concept, count);
  return writeDictionary(
    Array.from(counts, ([context, of]) => [
      context,
      [...of].flatMap(([outcome, seen]) => [outcome.replace(TAB, STAND_IN), String(seen)]),
    ]),
  );
}

export function readStarterCounts(written: string | Dictionary): (context: string) => Counts {
  const dictionary = typeof written === 'string' ? readDictionary(written) : written;
  return (context) => {
    const cells = dictionary.glosses(context);
    const of = new Map<string, number>();
    let total = 0;
    for (let i = 0; i < cells.length; i += 2) {
      of.set(cells[i].replace(STAND_IN, TAB), Number(cells[i + 1]));
      total += Number(cells[i + 1]);
    }
    return { total, of };
  };
}
