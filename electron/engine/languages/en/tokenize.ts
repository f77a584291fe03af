import { createRequire } from 'node:module';
import type winkModel from 'wink-eng-lite-web-model';
import type winkNlp from 'wink-nlp';
import { remember } from '../../remember.ts';
import { createFolder } from '../../text/fold.ts';
import { LATIN_RUN, type PartOfSpeech, type Token } from '../../text/token.ts';

export const folder = createFolder();
const WORD = new RegExp(
  `${LATIN_RUN.source}(?:(?=\\p{sc=Latin})[\\p{sc=Latin}\\d]+)?|\\p{L}+|'s\\b|\\S`,
  'gu',
);

const PARTS_OF_SPEECH = new Map<string | undefined, PartOfSpeech>([
  ['VERB', 'verb'],
  ['ADJ', 'adjective'],
  ['ADV', 'adverb'],
  ['NUM', 'number'],
  ...['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ'].map((tag) => [tag, 'function'] as const),
]);

let nlp: ReturnType<typeof winkNlp> | undefined;

function loadTagger() {
  const require = createRequire(import.meta.url);
  return (require('wink-nlp') as typeof winkNlp)(require('wink-eng-lite-web-model') as typeof winkModel, [
    'pos',
  ]);
}

/** The tagger cuts words its own way (10|a), so its answers come with where each word starts. */
function tagWords(folded: string) {
  nlp ??= loadTagger();
  const its = nlp.its as unknown as Record<'lemma' | 'pos', () => string>;
  const tokens = nlp.readDoc(folded).tokens();
  const words = tokens.out();
  let offset = 0;
  const starts = words.map((word) => {
    const start = folded.indexOf(word, offset);
    if (start >= 0) offset = start + word.length;
    return start;
  });
  return {
    words,
    starts,
    tags: tokens.out(its.pos),
    // It has none for a contraction that it left whole, such as "cannot" before a comma.
    lemmaAt: (i: number) => tokens.itemAt(i).out(its.lemma) || words[i],
  };
}

/** What a word is under one tag. */
type Reading = Pick<Token, 'key' | 'lemma' | 'pos'> & { tag: string | undefined };

const readingsOf = remember((): Reading[] => []);

function readAs(key: string, tag: string | undefined, lemma: string): Reading {
  const pos = /^\d/.test(key)
    ? 'number'
    : /\p{L}/u.test(key)
      ? (PARTS_OF_SPEECH.get(tag) ?? 'noun')
      : 'punctuation';
  return { key, lemma, pos, tag };
}

export function tokenize(text: string): Token[] {
  const folded = folder.fold(text);
  const { words, starts, tags, lemmaAt } = tagWords(folded.text);
  const tokens: Token[] = [];
  let [index, at] = [0, 0];
  for (const word of folded.text.match(WORD) ?? []) {
    index = folded.text.indexOf(word, index);
    while (at < starts.length && starts[at] < index) at++;
    const isTagged = starts[at] === index && words[at] === word;
    // The tagger's copy of a word is the same string each time, which maps find faster.
    const key = isTagged ? words[at] : word;
    const tag = isTagged ? tags[at] : undefined;
    // The lemma of 's depends on the word before it.
    const readings = key === "'s" ? [] : readingsOf(key);
    let reading = readings.find((known) => known.tag === tag);
    if (!reading) readings.push((reading = readAs(key, tag, isTagged ? lemmaAt(at) : key)));
    const { start, end } = folded.original(index, (index += word.length));
    const { lemma, pos } = reading;
    tokens.push({ start, end, text: text.slice(start, end), key: reading.key, lemma, pos, kana: undefined });
  }
  return tokens;
}
