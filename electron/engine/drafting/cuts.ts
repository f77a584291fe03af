import type { Span } from '../../../shared/text.ts';
import type { Token } from '../text/token.ts';
import type { Sources } from './constituent-options.ts';
import { isOftenAHead } from './derived-parts.ts';

/** Against a cut between two of the segmenter's words. bench/fit/composition.ts fits them. */
export const CUT_WEIGHTS = {
  cutInsideWord: 0.12,
  /** Against that, in a word of the dictionary that does not end like the name of a part or a stuff: 运动员. */
  cutInsideIdiom: 0.16,
  /** After a listed start of such a word: 实验|室. */
  listedInIdiom: 0.26,
  /** The segmenter left alone a character of a listed word. To cut 排|气泵 as it does, and to cut 排气|泵. */
  asStranded: 0.41,
  mendsStranded: 0.63,
};

const holds = (at: number) => (word: Span) => word.start < at && at < word.end;

/** Where a term's key, which the segmenter has cut into `words`, may come apart. */
export function readCuts(sources: Sources, key: string, words: readonly Token[]) {
  const { language, vocabulary } = sources;
  const isListed = (from: number, to: number) => to - from > 1 && vocabulary.has(key.slice(from, to));
  const kindAt = (at: number) => vocabulary.senses(key[at]).at(0)?.pos;
  const isIdiom = ({ end }: Span) =>
    !isOftenAHead(sources, key[end - 1]) && !vocabulary.senses(key[end - 1]).at(0)?.isMass;
  const dictionaryWords = words.filter((word) => sources.glosses(word.key).length > 0);
  const listedWords = words.filter(({ start, end }) => isListed(start, end));
  const idioms = dictionaryWords.filter(isIdiom);
  const wordEnds = new Set(words.map(({ end }) => end));

  // A word also comes apart into a describing start and a head that the vocabulary knows: 暖|风机.
  const edges = new Set([0, ...wordEnds]);
  const describes = (text: string) =>
    /^\p{sc=Han}+$/u.test(text) && language.tokenize(text)[0].pos !== 'verb';
  for (const { start, end } of words)
    for (let at = start + 1; at < end; at++)
      if (isListed(at, end) && describes(key.slice(start, at))) edges.add(at);

  // The Japanese tagger's cuts are surer, and a describing character does stand alone: 外|齿轮.
  const strandings = words.flatMap(({ start, end }, i) => {
    if (end - start > 1 || language.drafting.borrowsFrom) return [];
    const [before, after] = [words[i - 1], words.at(i + 1)];
    const isDescribing = kindAt(start) === 'adjective' || kindAt(start) === 'prefix';
    if (after?.key.length === 2 && isListed(start, end + 1) && !isDescribing && kindAt(end + 1) === 'noun')
      return { cut: end, better: end + 1 };
    // 电动阀|门
    return i > 0 && isListed(before.start, start - 1) && isListed(start - 1, end)
      ? { cut: start, better: start - 1 }
      : [];
  });

  return {
    /** Whether a part that is only guessed may start or end here. */
    isEdge: (at: number) => edges.has(at),
    isInDictionaryWord: (at: number) => dictionaryWords.some(holds(at)),
    /** How likely a part that starts at `from` is to end at `to`. */
    weigh(from: number, to: number): number {
      const { cutInsideWord, cutInsideIdiom, listedInIdiom, asStranded, mendsStranded } = CUT_WEIGHTS;
      if (wordEnds.has(to)) return strandings.some(({ cut }) => cut === to) ? asStranded : 1;
      const isInIdiom = idioms.some(holds(to));
      // 操作部 is a word, but not in 操作部材.
      if (isListed(from, to) && !listedWords.some(holds(to))) return isInIdiom ? listedInIdiom : 1;
      if (isListed(from, to) && strandings.some(({ better }) => better === to)) return mendsStranded;
      return cutInsideWord * (isInIdiom ? cutInsideIdiom : 1);
    },
  };
}
