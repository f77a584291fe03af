// The precision pass of Tseng et al., as printed: repeated strings, paired blindly and ranked by six scores.
import type { RepeatPair } from '../../../shared/printed-terms.ts';
import { type SourceLang, type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { stopsAName } from '../languages/en/name-stops.ts';
import { languages } from '../languages/index.ts';
import type { Texts } from '../sentences/passages.ts';
import { type KnownTranslations, noveltyOf } from '../terms/known-pairs.ts';
import { countRepeats, isMaximal, LONGEST_TERM } from '../terms/repeats.ts';
import { emWeight, fractionalCount, sixScores, type TermTotals } from '../terms/scores.ts';
import type { PartOfSpeech, Token } from '../text/token.ts';

/** Each term's key, with a way in which it is written. */
type Terms = Map<string, string>;
export type Candidates = Record<keyof Texts, Terms>;

interface Reader {
  tokenize(text: string): Token[];
  isStopWord(key: string): boolean;
  /** What stands between two words of a key. */
  space: string;
}

const BREAKS = new Set<PartOfSpeech>(['punctuation', 'number', 'function']);

/** The maximal repeated strings of a whole text that stand in each of the `places`. Stop words break them. */
function repeatsAt(reader: Reader, text: string, places: readonly Span[]): Terms[] {
  const tokens = reader.tokenize(text);
  const roles = tokens.map(({ key, pos }) =>
    BREAKS.has(pos) || reader.isStopWord(key) ? ('break' as const) : ('word' as const),
  );
  const [repeats] = countRepeats([{ grammar: { word: ({ key }) => key + reader.space }, tokens, roles }]);
  return places.map((place) => {
    const terms: Terms = new Map();
    tokens.forEach(({ start }, from) => {
      if (start < place.start) return;
      for (let to = from + 1; to <= from + LONGEST_TERM && tokens[to - 1]?.end <= place.end; to++) {
        const repeat = repeats({ from, to });
        if (!repeat || !isMaximal(repeat)) continue;
        const key = tokens
          .slice(from, to)
          .map((token) => token.key)
          .join(reader.space);
        terms.set(key, reader.space ? key : textAt(text, { start, end: tokens[to - 1].end }));
      }
    });
    return terms;
  });
}

/** The candidates of each aligned place in a patent, less both terms of every pair that is known. */
export function findCandidates(
  lang: SourceLang,
  lexicon: KnownTranslations,
  patent: Texts,
  places: readonly Record<keyof Texts, Span>[],
): Candidates[] {
  const sources = repeatsAt(
    { ...languages[lang], space: '' },
    patent.source,
    places.map(({ source }) => source),
  );
  const targets = repeatsAt(
    { ...english, isStopWord: stopsAName, space: ' ' },
    patent.target,
    places.map(({ target }) => target),
  );
  return sources.map((source, i) => {
    const target = targets[i];
    const known = [...source.keys()].flatMap((c) =>
      [...target.keys()].filter((e) => noveltyOf(lexicon, c, e) === 'known').map((e) => [c, e]),
    );
    for (const [c, e] of known) {
      source.delete(c);
      target.delete(e);
    }
    return { source, target };
  });
}

interface Term extends TermTotals {
  key: string;
  text: string;
}

/** The counts of blind pairing, for one source language. */
export class BlindPairs {
  /** The places that gave a pair: the paper's N. */
  #fruitful = 0;
  readonly #terms = { source: new Map<string, Term>(), target: new Map<string, Term>() };
  readonly #pairs = new Map<string, { source: Term; target: Term; both: number; fraction: number }>();

  #count(side: keyof Texts, terms: Terms): Term[] {
    return Array.from(terms, ([key, text]) => {
      const term = this.#terms[side].get(key) ?? { key, text, sentences: 0, emWeight: 0 };
      this.#terms[side].set(key, term);
      term.sentences++;
      return term;
    });
  }

  add(candidates: Candidates): void {
    const [m, n] = [candidates.source.size, candidates.target.size];
    if (m * n === 0) return;
    this.#fruitful++;
    const targets = this.#count('target', candidates.target);
    for (const source of this.#count('source', candidates.source)) {
      for (const target of targets) {
        const name = `${source.key}\t${target.key}`;
        const pair = this.#pairs.get(name) ?? { source, target, both: 0, fraction: 0 };
        this.#pairs.set(name, pair);
        const growth = emWeight(pair.both + 1) - emWeight(pair.both);
        source.emWeight += growth;
        target.emWeight += growth;
        pair.both++;
        pair.fraction += fractionalCount(m, n);
      }
    }
  }

  scored(lang: SourceLang, lexicon: KnownTranslations): RepeatPair[] {
    return Array.from(this.#pairs.values(), ({ source, target, both, fraction }) => ({
      source: source.text,
      target: target.text,
      lang,
      frequency: both,
      sourceFrequency: source.sentences,
      targetFrequency: target.sentences,
      scores: sixScores(both, fraction, source, target, this.#fruitful),
      novelty: noveltyOf(lexicon, source.key, target.key),
    }));
  }
}
