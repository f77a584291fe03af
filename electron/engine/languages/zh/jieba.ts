import { accessSync, constants, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Prebuilt from '@node-rs/jieba';
import { openDictionary } from '../../text/dictionary.ts';
import { dividedFiles, OPENING_LENGTH } from './jieba-files.ts';

/** Jieba, as either of its two libraries has it. Both read the same dictionary, and so cut alike. */
export interface Jieba {
  library: 'nodejieba' | 'prebuilt';
  /** Dictionary words only: jieba's guesses at unknown words glue part names to their neighbours (杆上). */
  cut(run: string): string[];
  tagOf(word: string): string;
}

/** Declared here, because the package and its types are missing where it could not be compiled. */
interface Nodejieba {
  /** The paths of the dictionary, the model of unknown words, the user's words, the keyword weights and the stop words. */
  load(...files: string[]): void;
  insertWord(word: string, tag: string): void;
  cut(run: string, guess: boolean): string[];
  tag(word: string): { tag: string }[];
}

const require = createRequire(import.meta.url);

/** nodejieba aborts the process on a file that it cannot open, and on Windows it opens only ASCII paths. */
export function nodejiebaCanOpen(path: string, platform = process.platform): boolean {
  if (platform === 'win32' && /[^ -~]/.test(path)) return false;
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** Gives a function that inserts the rare words that a text may hold, and returns the text. */
function insertingRareWords(library: Nodejieba, file: string): (text: string) => string {
  const rare = openDictionary(readFileSync(file));
  const inserted = new Set<string>();
  return (text) => {
    for (let i = 0; i + OPENING_LENGTH <= text.length; i++) {
      const opening = text.slice(i, i + OPENING_LENGTH);
      if (!rare.has(opening) || inserted.has(opening)) continue;
      inserted.add(opening);
      for (const line of rare.glosses(opening)) library.insertWord(...(line.split(' ') as [string, string]));
    }
    return text;
  };
}

/** Undefined where it was not compiled, or cannot open its files. */
export function loadNodejieba(): Jieba | undefined {
  let library: Nodejieba;
  try {
    // Its own entry loads an installer to find this file, which takes 50 ms.
    library = require('nodejieba/build/Release/nodejieba.node') as Nodejieba;
  } catch {
    return undefined;
  }
  const { scale, common, rare } = dividedFiles();
  // It insists on files for guessing words and for finding keywords. Its own are of no use here, and slow to read.
  const [model, oneLine] = ['guessing-model', 'keyword-weights'].map((name) =>
    require.resolve(`#resources/jieba-${name}.txt`),
  );
  const files = [scale, model, common, oneLine, oneLine];
  if (!files.every((path) => nodejiebaCanOpen(path))) return undefined;
  library.load(...files);
  const prepared = insertingRareWords(library, rare);
  return {
    library: 'nodejieba',
    cut: (run) => library.cut(prepared(run), false),
    tagOf: (word) => library.tag(prepared(word))[0].tag,
  };
}

export function loadPrebuilt(): Jieba {
  const words = readFileSync(dividedFiles().whole);
  const library = (require('@node-rs/jieba') as typeof Prebuilt).Jieba.withDict(words);
  return {
    library: 'prebuilt',
    cut: (run) => library.cut(run, false),
    tagOf: (word) => library.tag(word, false)[0].tag,
  };
}

let loaded: Jieba | undefined;

/** Loading takes a fifth of a second and 90 MB in each thread, so it waits for the first Chinese word. */
export const jieba = () =>
  (loaded ??= (process.env.DUIYI_SEGMENTER === 'prebuilt' ? undefined : loadNodejieba()) ?? loadPrebuilt());
