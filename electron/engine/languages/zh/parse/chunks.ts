// A sentence is parsed in the chunks between its commas.
import type { Span } from '../../../../../shared/text.ts';
import { Chart, descendants, type Edge } from '../../common/chart.ts';
import type { ParseInput, TemplateReading } from '../../common/parsing.ts';
import { openWords, type Phrase, sequence, type Words, words } from '../../common/tree.ts';
import { GRAMMAR_WORDS } from './base/grammar-words.ts';
import { action, plain, type Reading, wordsOf } from './base/reading.ts';
import { CONNECTIVES, PRESENTING } from './base/word-classes.ts';
import { type Clues, cluesOf, doubtsOf } from './doubts.ts';
import { Lattice } from './lattice.ts';
import { GRAMMAR } from './rules/grammar.ts';

/** A clause, verbs without a subject, a noun phrase, what leads up to a clause, what follows from one, or fragments. */
export type ChunkKind = 'S' | 'VPS' | 'X' | 'PP' | 'SUB' | 'ADVERBIAL' | 'OUTCOME' | 'BROKEN' | 'EMPTY';

export interface Chunk {
  kind: ChunkKind;
  reading: Reading;
  connective?: Words;
  /** Whether its verb's object is still to come: 包括： */
  leadsIn: boolean;
  /** Whether it opened with a pronoun for the noun just before. */
  isAboutLastNoun?: boolean;
  silent: Span[];
  breaks: number;
  doubts: number;
  clues: Clues;
}

export type Expectation = Partial<Record<ChunkKind, number>>;

/** Set by judgement. */
const COSTS = { connective: 0.4, break: 4.5, open: 5, leadIn: 0.5, word: 2 };

const SOUND_BELOW = 2.5;
const LONGEST_CONNECTIVE = 5;
/** The work grows with the cube of the length, so a longer chunk is parsed in stretches. */
const LONGEST_STRETCH = 160;
const FRAGMENTS = new Set(['S', 'VPS', 'X', 'PP', 'SUB', 'OUTCOME', 'ADVERBIAL']);
/** Words that can stand between fragments as they are. */
const LONE_WORDS = new Set([
  'AND',
  'VERB_AND',
  'ADVERB',
  'SIGN',
  'ASIDE',
  'PREPOSITION',
  'BY',
  'IF',
  'SO_THAT',
  'MODAL',
  'ADJECTIVE',
  'WHETHER',
  'SUCH_AS',
  'ETC',
]);

/** A mined template must have been seen so often, with so many fixed characters, to overrule a sound parse. */
const PROVEN = { uses: 3, fixedLetters: 5 };

type Piece = Edge<Reading>;

const asFragment = ({ kind, value }: Piece): Phrase =>
  kind === 'VPS' ? action('gerund', value) : value.phrase;

export class ChunkParser {
  readonly #input: ParseInput;
  readonly #lattice: Lattice;
  readonly #span: Span;
  readonly #chart: Chart<Reading>;
  readonly #templates = new Map<number, TemplateReading[]>();
  readonly #inSlots = new Map<Phrase, Piece>();

  constructor(
    input: ParseInput,
    lattice: Lattice,
    span: Span,
    asides: readonly (Span & { phrase: Phrase })[],
  ) {
    [this.#input, this.#lattice, this.#span] = [input, lattice, span];
    const leaves = lattice.leaves(span, asides);
    const stretchOf = (at: number) => Math.floor((at - span.start) / LONGEST_STRETCH);
    const { text } = input.folded;
    // The mark after 包括 stands in for the object that follows it.
    if (
      text[span.end] === ':' ||
      (text[span.end] === ',' && /(?:包括|包含|用于|在于|为)$/.test(text.slice(span.start, span.end)))
    )
      for (const kind of text[span.end] === ':' ? ['X', 'TO_COME'] : ['X'])
        leaves.push({
          kind,
          start: span.end,
          end: span.end + 1,
          cost: COSTS.leadIn,
          value: plain(words('')),
          doubt: 0,
          parts: [],
        });
    this.#chart = new Chart(
      GRAMMAR,
      leaves.filter(({ start, end }) => stretchOf(start) === stretchOf(end - 1)),
    );
  }

  /** The reading that costs least, given what its place in the sentence leads one to expect. */
  read(expected: (connective: string) => Expectation): Chunk {
    const { start, end } = this.#span;
    const { text } = this.#input.folded;
    let best: { cost: number; from: number; chunk: () => Chunk } | undefined;
    let runnerUp = Infinity;
    const consider = (cost: number, from: number, chunk: () => Chunk) => {
      runnerUp = Math.min(runnerUp, Math.max(cost, best?.cost ?? Infinity));
      if (cost < (best?.cost ?? Infinity)) best = { cost, from, chunk };
    };
    for (let from = start; from <= Math.min(end, start + LONGEST_CONNECTIVE); from++) {
      const english = from > start ? CONNECTIVES.get(text.slice(start, from)) : '';
      if (english === undefined) continue;
      const connective = from > start ? this.#lattice.words(english, start, from) : undefined;
      const toll = from > start ? COSTS.connective + this.#lattice.cutCost(start, from) : 0;
      if (from === end) return { ...this.#chunk('EMPTY', []), connective };
      const accepted = this.#template(from, ({ accepted }) => accepted);
      if (accepted) return { ...accepted, connective };
      for (const [kind, prior] of Object.entries(expected(english)) as [ChunkKind, number][]) {
        for (const to of kind === 'S' || kind === 'VPS' ? [end, end + 1] : [end]) {
          const edge = this.#chart.get(kind, from, to);
          if (edge)
            consider(toll + prior + edge.cost, from, () => ({
              ...this.#chunk(kind, [edge]),
              connective,
              leadsIn: to > end,
            }));
        }
      }
      const { cost, pieces } = this.#fragments(from);
      consider(toll + cost + COSTS.break, from, () => ({ ...this.#chunk('BROKEN', pieces), connective }));
    }
    const chunk = best!.chunk();
    chunk.clues.otherKinds = Math.exp(best!.cost - runnerUp);

    const isSound = chunk.kind !== 'BROKEN' && chunk.doubts < SOUND_BELOW;
    const mined = this.#template(best!.from, ({ uses, fixedLetters, cost }) =>
      isSound
        ? chunk.kind === 'S' &&
          !PRESENTING.test(chunk.reading.key) &&
          uses >= PROVEN.uses &&
          fixedLetters >= PROVEN.fixedLetters &&
          cost < best!.cost
        : uses > 0 && fixedLetters > 1 && cost < best!.cost - COSTS.break,
    );
    return mined ? { ...mined, connective: chunk.connective } : chunk;
  }

  #chunk(kind: ChunkKind, pieces: readonly Piece[]): Chunk {
    const edges = pieces.flatMap(descendants);
    const clues = cluesOf(pieces);
    const isSilent = ({ kind, parts, value }: Piece) =>
      parts.length === 0 && GRAMMAR_WORDS.get(value.key)?.some((word) => word.kind === kind && !word.english);
    return {
      kind,
      reading:
        pieces.length === 1 && kind !== 'BROKEN'
          ? pieces[0].value
          : plain(sequence(...pieces.map(asFragment))),
      leadsIn: false,
      silent: edges.filter(isSilent).flatMap(({ value }) => wordsOf(value).from ?? []),
      breaks:
        kind === 'BROKEN' ? Math.max(1, pieces.filter((piece) => FRAGMENTS.has(piece.kind)).length - 1) : 0,
      doubts: doubtsOf(clues),
      clues,
    };
  }

  #template(start: number, isWanted: (reading: TemplateReading) => boolean): Chunk | undefined {
    const fillers = (at: number) =>
      this.#chart.startingAt(at, 'X').map((edge) => {
        this.#inSlots.set(edge.value.phrase, edge);
        return { end: edge.end, cost: edge.cost, phrase: edge.value.phrase };
      });
    if (!this.#templates.has(start))
      this.#templates.set(start, this.#input.templates({ start, end: this.#span.end }, fillers));
    const found = this.#templates.get(start)!.find(isWanted);
    if (!found) return undefined;
    const inSlots = this.#chunk(
      'S',
      found.fillers.flatMap((filler) => this.#inSlots.get(filler) ?? []),
    );
    return {
      ...inSlots,
      reading: plain(found.phrase),
      doubts: inSlots.doubts + (found.accepted || found.uses > 1 ? 0 : 0.5),
    };
  }

  /** Characters that are left open, or a mark that stays as it is. */
  #character(start: number, end: number): Piece {
    const written = this.#lattice.asWritten(start, end);
    const value = plain(
      /\p{sc=Han}/u.test(written.text)
        ? openWords(written.text, written.from!)
        : { ...written, text: written.text.trim() },
    );
    return { kind: 'OPEN', start, end, cost: 0, value, doubt: 0, parts: [] };
  }

  /** The cheapest way across the chunk in pieces. What no piece holds is left open. */
  #fragments(start: number): { cost: number; pieces: Piece[] } {
    const { end } = this.#span;
    const ways = new Map([[end, { cost: 0, first: undefined as Piece | undefined }]]);
    for (let at = end - 1; at >= start; at--) {
      let way = { cost: ways.get(at + 1)!.cost + COSTS.open, first: this.#character(at, at + 1) };
      for (const edge of this.#chart.startingAt(at)) {
        const toll = FRAGMENTS.has(edge.kind)
          ? COSTS.break
          : LONE_WORDS.has(edge.kind)
            ? COSTS.word
            : Infinity;
        const cost = edge.cost + toll + (ways.get(edge.end)?.cost ?? Infinity);
        if (cost < way.cost) way = { cost, first: edge };
      }
      ways.set(at, way);
    }
    const pieces: Piece[] = [];
    for (let piece = ways.get(start)!.first; piece; piece = ways.get(piece.end)!.first) {
      const last = pieces.at(-1);
      // A figure that two stretches share stays one.
      const isOneFigure =
        last?.kind === 'OPEN' &&
        piece.kind === 'OPEN' &&
        /^[\w.]{2}$/.test(this.#input.folded.text.slice(piece.start - 1, piece.start + 1));
      if (last && (isOneFigure || (wordsOf(last.value).open && wordsOf(piece.value).open)))
        pieces.splice(-1, 1, this.#character(last.start, piece.end));
      else pieces.push(piece);
    }
    return { cost: ways.get(start)!.cost - COSTS.break, pieces };
  }
}
