import { createRequire } from 'node:module';
import type winkModel from 'wink-eng-lite-web-model';
import type winkNlp from 'wink-nlp';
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

/** The tagger cuts words its own way (10|a), so its answers are kept by where each word starts. */
function tagByOffset(folded: string) {
  nlp ??= loadTagger();
  const its = nlp.its as unknown as Record<'lemma' | 'pos', () => string>;
  const tokens = nlp.readDoc(folded).tokens();
  const lemmas = tokens.out(its.lemma);
  const tags = tokens.out(its.pos);
  const tagged = new Array<{ word: string; lemma: string; tag: string } | undefined>(folded.length);
  let offset = 0;
  tokens.out().forEach((word, i) => {
    const start = folded.indexOf(word, offset);
    if (start < 0) return;
    tagged[start] = { word, lemma: lemmas[i], tag: tags[i] };
    offset = start + word.length;
  });
  return tagged;
}

export function tokenize(text: string): Token[] {
  const folded = folder.fold(text);
  const tagged = tagByOffset(folded.text);
  const tokens: Token[] = [];
  let index = 0;
  for (const word of folded.text.match(WORD) ?? []) {
    index = folded.text.indexOf(word, index);
    const whole = tagged[index]?.word === word ? tagged[index] : undefined;
    const { start, end } = folded.original(index, (index += word.length));
    // The tagger's copy of a word is the same string each time, which maps find faster.
    const key = whole?.word ?? word;
    let pos = PARTS_OF_SPEECH.get(whole?.tag) ?? 'noun';
    if (/^\d/.test(key)) pos = 'number';
    else if (!/\p{L}/u.test(key)) pos = 'punctuation';
    tokens.push({
      start,
      end,
      text: text.slice(start, end),
      key,
      lemma: whole?.lemma ?? key,
      pos,
      kana: undefined,
    });
  }
  return tokens;
}
