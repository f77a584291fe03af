import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import rareWordsFile from 'word-list';
import { english } from '../../../engine/languages/en/index.ts';
import { remember } from '../../../engine/remember.ts';
import { openDictionary } from '../../../engine/text/dictionary.ts';
import { wordNet } from '../senses/word-senses.ts';
import { startsEnglishTerm } from '../../data/lexicon/english-terms.ts';
import { phraseModel } from '../../models/phrases/phrase-counts.ts';
import type { Db } from '../../store/db.ts';
import { packageFile } from '../../store/package-files.ts';

export type WordTest = (word: string) => boolean;

export const SPELLING_FILE = packageFile('dist', 'data', 'spelling.bin');

let dictionary: Promise<WordTest> | undefined;

/** American English in lower case, with all its inflections. */
export const spellingDictionary = () =>
  (dictionary ??= readFile(SPELLING_FILE).then((bytes) => openDictionary(bytes).has));

let rareWords: string | undefined;

/** A far longer list, for the few words that the dictionary lacks. As one string it takes a fraction of a set's memory. */
const isRareWord = (word: string) =>
  (rareWords ??= `\n${readFileSync(rareWordsFile, 'latin1')}\n`).includes(`\n${word}\n`);

/** A slip that was confirmed once or twice is still a slip. */
const USES_THAT_MAKE_A_WORD = 3;

/** The words that are spelled right: those of the two lists, WordNet, the user's list, the lexicon and the memory. */
export function wordList(
  db: Db,
  inDictionary: WordTest,
  ownWords: readonly string[],
  documentId?: number,
): WordTest {
  const own = new Set(ownWords.map((word) => word.toLowerCase()));
  const model = phraseModel(db);
  return remember(
    (word) =>
      own.has(word) ||
      inDictionary(word) ||
      wordNet().senses(word).length > 0 ||
      model.frequency(word) >= USES_THAT_MAKE_A_WORD ||
      startsEnglishTerm(db, english.key(word), documentId) ||
      isRareWord(word),
  );
}
