import type { ClausePair, WordLink } from '../../engine/text/lesson.ts';
import type { PartOfSpeech, Token } from '../../engine/text/token.ts';
import type { UnitText } from './lessons/analyse.ts';

/** The clauses of several units, flat: cloning their tokens between threads would cost more than making them. */
export interface PackedClauses {
  numbers: Int32Array;
  /** Each string once; the first place stands for none. */
  strings: string[];
  confidences: number[];
}

const NUMBERS_A_TOKEN = 6;

const sizeOf = ({ source, target, links }: ClausePair) =>
  3 + NUMBERS_A_TOKEN * (source.length + target.length) + 2 * links.length;

export function packClauses(units: readonly (readonly ClausePair[])[]): PackedClauses {
  const clauses = units.flat();
  const numbers = new Int32Array(clauses.reduce((size, clause) => size + sizeOf(clause), units.length));
  let at = 0;
  const put = (number: number) => (numbers[at++] = number);
  const places = new Map([['', 0]]);
  function place(text: string): number {
    let found = places.get(text);
    if (found === undefined) places.set(text, (found = places.size));
    return found;
  }
  function putTokens(tokens: readonly Token[]): void {
    put(tokens.length);
    for (const { start, end, key, lemma, pos, kana } of tokens) {
      put(start);
      put(end);
      const placeOfKey = put(place(key));
      put(lemma === key ? placeOfKey : place(lemma));
      put(place(pos));
      put(kana ? place(kana) : 0);
    }
  }
  for (const unit of units) {
    put(unit.length);
    for (const { source, target, links } of unit) {
      putTokens(source);
      putTokens(target);
      put(links.length);
      for (const link of links) link.forEach(put);
    }
  }
  return { numbers, strings: [...places.keys()], confidences: clauses.map(({ confidence }) => confidence) };
}

function intern(text: string): string {
  const holder = Object.create(null) as Record<string, 0>;
  holder[text] = 0;
  return Object.keys(holder)[0];
}

export function unpackClauses(
  { numbers, strings: received, confidences }: PackedClauses,
  units: readonly UnitText[],
): ClausePair[][] {
  // As property names the strings are interned, so that the learners compare and look them up by identity.
  const strings = received.map(intern);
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
      kana: strings[next()] || undefined,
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
