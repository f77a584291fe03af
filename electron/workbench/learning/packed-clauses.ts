import type { ClausePair, WordLink } from '../../engine/text/lesson.ts';
import type { PartOfSpeech, Token } from '../../engine/text/token.ts';
import type { UnitText } from './analyse.ts';

/** The clauses of several units, flat: cloning their tokens between threads would cost more than making them. */
export interface PackedClauses {
  numbers: Int32Array;
  /** Each string once; the first place stands for none. */
  strings: string[];
  confidences: number[];
}

export function packClauses(units: readonly (readonly ClausePair[])[]): PackedClauses {
  const numbers: number[] = [];
  const confidences: number[] = [];
  const places = new Map([['', 0]]);
  function place(text = ''): number {
    let found = places.get(text);
    if (found === undefined) places.set(text, (found = places.size));
    return found;
  }
  function packTokens(tokens: readonly Token[]): void {
    numbers.push(tokens.length);
    for (const { start, end, key, lemma, pos, reading } of tokens)
      numbers.push(start, end, place(key), place(lemma), place(pos), place(reading));
  }
  for (const clauses of units) {
    numbers.push(clauses.length);
    for (const { source, target, links, confidence } of clauses) {
      packTokens(source);
      packTokens(target);
      numbers.push(links.length);
      for (const [i, j] of links) numbers.push(i, j);
      confidences.push(confidence);
    }
  }
  return { numbers: new Int32Array(numbers), strings: [...places.keys()], confidences };
}

export function unpackClauses(
  { numbers, strings, confidences }: PackedClauses,
  units: readonly UnitText[],
): ClausePair[][] {
  let [at, clause] = [0, 0];
  const next = () => numbers[at++];
  function list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let left = next(); left > 0; left--) items.push(read());
    return items;
  }
  function token(text: string): Token {
    const start = next();
    const end = next();
    return {
      start,
      end,
      text: text.slice(start, end),
      key: strings[next()],
      lemma: strings[next()],
      pos: strings[next()] as PartOfSpeech,
      reading: strings[next()] || undefined,
    };
  }
  return units.map(({ source, target }) =>
    list(() => ({
      source: list(() => token(source)),
      target: list(() => token(target)),
      links: list((): WordLink => [next(), next()]),
      confidence: confidences[clause++],
    })),
  );
}
