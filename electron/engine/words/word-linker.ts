import type { SourceLanguage } from '../languages/index.ts';
import type { WordLink } from '../text/lesson.ts';
import type { SupportFinder } from './dictionary-support.ts';
import type { TokenPair } from './knowledge.ts';
import { englishWord } from './stem.ts';
import { alignWords } from './word-aligner.ts';
import type { WordModel } from './word-model.ts';

/** Time and memory grow with the product of the two lengths, so a longer pair is linked in even parts. */
const MOST_CELLS = 250_000;
/** A clue or a learned probability from which a link needs no help from word order. */
const GROUNDS = 0.05;

export interface DraftLink {
  link: WordLink;
  /** False where only its place speaks for it. */
  grounded: boolean;
}

/** What speaks for one source token and one English token translating each other, each from 0 to 1. */
export interface Affinity {
  link: WordLink;
  listed: number;
  learned: number;
}

function inParts({ source, target }: TokenPair): (TokenPair & { from: number[] })[] {
  const count = Math.ceil(Math.sqrt((source.length * target.length) / MOST_CELLS));
  if (count === 1) return [{ source, target, from: [0, 0] }];
  return Array.from({ length: count }, (_, part) => {
    const [from, to] = [part, part + 1].map((cut) =>
      [source, target].map(({ length }) => Math.round((length * cut) / count)),
    );
    return { source: source.slice(from[0], to[0]), target: target.slice(from[1], to[1]), from };
  });
}

/** Links words by dictionaries, decisions and a statistical model together. */
export class WordLinker {
  readonly model: WordModel;
  readonly #language: SourceLanguage;
  readonly #finder: SupportFinder;

  constructor(language: SourceLanguage, finder: SupportFinder, model: WordModel) {
    this.model = model;
    this.#language = language;
    this.#finder = finder;
  }

  /** Looks the words up once, and gives a function that links them by the model as it then is. */
  prepare(pair: TokenPair): () => WordLink[] {
    const parts = inParts(pair).map((part) => ({ part, evidence: this.#finder.find(part) }));
    return () => {
      const links: WordLink[] = [];
      for (const { part, evidence } of parts)
        for (const link of alignWords(this.#language, this.model, part, evidence))
          links.push([link[0] + part.from[0], link[1] + part.from[1]]);
      return links;
    };
  }

  link(pair: TokenPair): WordLink[] {
    return this.prepare(pair)();
  }

  /** The links, and every pair of tokens that has grounds, whether or not it was chosen. */
  weigh(pair: TokenPair): { links: WordLink[]; affinities: Affinity[] } {
    const [links, affinities]: [WordLink[], Affinity[]] = [[], []];
    for (const part of inParts(pair)) {
      const evidence = this.#finder.find(part);
      const inWhole = (i: number, j: number): WordLink => [i + part.from[0], j + part.from[1]];
      const stems = part.target.map(({ key }) => englishWord(key).stemNumber);
      part.source.forEach((token, i) => {
        const { occurrences, partners } = this.model.source(token);
        stems.forEach((stem, j) => {
          const listed = Math.min(1, evidence.strengths[i * stems.length + j]);
          const learned = partners.get(stem) / (occurrences + 1);
          if (Math.max(listed, learned) >= GROUNDS) affinities.push({ link: inWhole(i, j), listed, learned });
        });
      });
      for (const [i, j] of alignWords(this.#language, this.model, part, evidence)) links.push(inWhole(i, j));
    }
    return { links, affinities };
  }

  /** For English that may be unfinished, where many source words have no partner yet. */
  linkDraft(pair: TokenPair): DraftLink[] {
    return inParts(pair).flatMap((part) => {
      const evidence = this.#finder.find(part);
      return alignWords(this.#language, this.model, part, evidence).map(([i, j]): DraftLink => {
        const { occurrences, partners } = this.model.source(part.source[i]);
        const learned = partners.get(englishWord(part.target[j].key).stemNumber) / (occurrences + 1);
        return {
          link: [i + part.from[0], j + part.from[1]],
          grounded: Math.max(learned, evidence.strengths[i * part.target.length + j]) >= GROUNDS,
        };
      });
    });
  }
}
