import { type Counts, createPhraseModel } from '../../../engine/drafting/phrase-model.ts';
import { readStarterCounts, writeStarterCounts } from '../../../engine/drafting/starter-counts.ts';
import { languages } from '../../../engine/languages/index.ts';
import { openDictionary, packDictionary } from '../../../engine/text/dictionary.ts';
import { conceptAt } from '../../../engine/vocabulary/vocabulary.ts';
import { SupportFinder } from '../../../engine/words/dictionary-support.ts';
import { WordLinker } from '../../../engine/words/word-linker.ts';
import { WordModel } from '../../../engine/words/word-model.ts';
import { builtFile, compiledVocabulary, starterSentences } from '../../data/vocabulary/starter-files.ts';
import { isStarterOn } from '../../data/vocabulary/starter-switch.ts';
import type { Db } from '../../store/db.ts';
import { perLanguage } from '../../store/per-language.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { shippedKnowledge } from '../words/knowledge.ts';
import { phraseModel, storedPhraseCounts } from './phrase-counts.ts';

function compile(): string {
  const compiled = compiledVocabulary();
  const knowledge = perLanguage(shippedKnowledge);
  return writeStarterCounts({
    concepts: compiled.lines.map((_, at) => conceptAt(compiled, at)),
    sentences: starterSentences(),
    linkers: perLanguage(
      (lang) =>
        new WordLinker(languages[lang], new SupportFinder(languages[lang], knowledge[lang]), new WordModel()),
    ),
    known: (lang, key) => knowledge[lang].bundled.glosses(key),
  });
}

export const STARTER_PHRASES = builtFile('phrases.bin', () => packDictionary(compile()));

let read: ((context: string) => Counts) | undefined;
const starterCounts = (context: string) =>
  (read ??= readStarterCounts(openDictionary(STARTER_PHRASES.bytes())))(context);

const STARTER = createPhraseModel(starterCounts);
const NOTHING = createPhraseModel(() => ({ total: 0, of: new Map() }));

function sum(a: Counts, b: Counts): Counts {
  if (a.total === 0 || b.total === 0) return a.total === 0 ? b : a;
  const of = new Map(a.of);
  for (const [outcome, count] of b.of) of.set(outcome, (of.get(outcome) ?? 0) + count);
  return { total: a.total + b.total, of };
}

/** The phrase models of the memory, of the starter vocabulary with its sentences, and of the two together. */
export const phraseModels = cachedUntilChanged(['phrases', 'lexicon'], (db: Db) => {
  const memory = phraseModel(db);
  if (!isStarterOn(db)) return { memory, starter: NOTHING, both: memory };
  const stored = storedPhraseCounts(db);
  return {
    memory,
    starter: STARTER,
    both: createPhraseModel((context) => sum(stored(context), starterCounts(context))),
  };
});
