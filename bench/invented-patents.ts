import type { PatentRecord } from '../shared/corpus.ts';
import { bundledDictionary } from '../electron/workbench/data/lexicon/bundled-dictionary.ts';

export interface Pair {
  source: string;
  target: string;
}

export function seededRandom(seed: number): () => number {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

// A and B are parts, V and W plain words.
const CLAUSES = [
  ['A设置于B上', 'A is disposed on B'],
  ['A与B固定连接', 'A is fixedly connected to B'],
  ['A包括B', 'A comprises B'],
  ['A的一端设有B', 'one end of A is provided with B'],
  ['A位于B的VW', 'A is located at the V W of B'],
  ['A用于VB', 'A is used to V B'],
  ['A通过BVW', 'A can V the W by means of B'],
  ['当AV时BW', 'when A is V B will W'],
  ['A内部具有V的B', 'A has B that is V inside'],
  ['从而提高了A的VW', 'thereby improving the V W of A'],
  ['根据VWA', 'W A according to the V'],
  ['VW并且AV', 'the V is W and A is V'],
];
const SECTIONS = ['A61B', 'B60R', 'B65G', 'E04B', 'F16K', 'F21V', 'G06F', 'G21C', 'H01F', 'H01L', 'H04W'];

/**
 * Invented Chinese and English from a seed. Words come from the bundled dictionary by Zipf's law, and part names
 * are compounds of them, so the vocabulary keeps growing as that of real patents does.
 */
export function createInventor(seed: number) {
  const random = seededRandom(seed);
  const below = (n: number) => Math.floor(random() * n);
  const dictionary = bundledDictionary();
  const shuffle = seededRandom(0);
  const words = [...dictionary.keys()]
    .map((source) => ({ source, target: dictionary.glosses(source)[0], order: shuffle() }))
    .filter(
      ({ source, target }) => /^\p{sc=Han}{2,3}$/u.test(source) && /^[a-z]{3,}(?: [a-z]{3,})?$/.test(target),
    )
    .sort((a, b) => a.order - b.order);

  // Zipf–Mandelbrot with an offset of 10: the commonest word is about one in eighty.
  const word = (): Pair => words[Math.floor(10 * (words.length / 10 + 1) ** random()) - 10];

  function term(length = 1 + below(3)): Pair {
    const parts = Array.from({ length }, word);
    return {
      source: parts.map(({ source }) => source).join(''),
      target: parts.map(({ target }) => target).join(' '),
    };
  }

  function parts(count: number, signed: boolean): Pair[] {
    return Array.from({ length: count }, (_, i) => {
      const { source, target } = term();
      const sign = 10 * (i + 1) + below(3);
      return signed
        ? { source: `${source}（${sign}）`, target: `the ${target} (${sign})` }
        : { source: `所述${source}`, target: `the ${target}` };
    });
  }

  function sentence(names: readonly Pair[] = parts(4, random() < 0.5)): Pair {
    const clauses = Array.from({ length: 1 + below(3) }, () => {
      const [source, target] = CLAUSES[below(CLAUSES.length)];
      const fillers: Record<string, Pair> = {
        A: names[below(names.length)],
        B: names[below(names.length)],
        V: word(),
        W: word(),
      };
      return {
        source: source.replace(/[ABVW]/g, (slot) => fillers[slot].source),
        target: target.replace(/[ABVW]/g, (slot) => fillers[slot].target),
      };
    });
    const target = clauses.map((clause) => clause.target).join(', and ');
    return {
      source: `${clauses.map((clause) => clause.source).join('，')}。`,
      target: `${target[0].toUpperCase()}${target.slice(1)}.`,
    };
  }

  /** About 300 characters, as a published abstract has. */
  function patent(id: string): PatentRecord {
    const names = parts(4 + below(6), random() < 0.6);
    const sentences = Array.from({ length: 5 + below(5) }, () => sentence(names));
    return {
      id,
      source: sentences.map(({ source }) => source).join(''),
      target: sentences.map(({ target }) => target).join(' '),
      ipc: [SECTIONS[below(SECTIONS.length)]],
    };
  }

  return { random, word, term, sentence, patent };
}
