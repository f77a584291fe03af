import type { Span } from '../../../../shared/text.ts';
import type { Frame as WholeFrame, WordClass } from '../../../../shared/vocabulary.ts';
import type { FoldedText } from '../../text/fold.ts';
import type { Token } from '../../text/token.ts';
import type { Phrase } from './tree.ts';

export type Frame = Partial<WholeFrame>;

/** One meaning of a source word. */
export interface Sense {
  pos: WordClass;
  /** The user's own choice, or else the memory's. A verb is in the bare form. Empty if all is rejected. */
  english: string;
  synonyms?: readonly string[];
  /** Of a verb: whether it has English for a place in a name (connecting rod, connection). */
  namesThings?: boolean;
  frame: Frame;
  /** With the prepositions that the memory prefers for its English. Slower, since that must be chosen first. */
  usualFrame?: Frame;
  /** Whether only a general dictionary speaks for it. */
  guessed?: boolean;
}

/** What the workspace knows of words, by folded key. */
export interface Lexis {
  /** The starter vocabulary's, commonest first. */
  senses(key: string): readonly Sense[];
  /** For a word that `senses` lacks in this part of speech: from the user's terms, the memory or a dictionary. */
  guess(key: string, pos: 'verb' | 'adjective' | 'adverb'): Sense | undefined;
  /** How much of a word's use in the memory is inside noun phrases; undefined for a rare word. */
  shareInNames(key: string): number | undefined;
  /** Whether the user chose English for the term, or the memory has it as a name. */
  standing(key: string): 'firm' | 'learned' | undefined;
}

/** A template of the user's or from the memory, laid over a stretch of the text. */
export interface TemplateReading {
  phrase: Phrase;
  /** What stands in its slots. */
  fillers: Phrase[];
  accepted: boolean;
  uses: number;
  fixedLetters: number;
  /** What its slots cost the parser. */
  cost: number;
}

/** What the parser can put into a slot from a place in the folded text on. */
export type SlotFillers = (start: number) => readonly { end: number; phrase: Phrase; cost: number }[];

export interface ParseInput {
  source: string;
  folded: FoldedText;
  tokens: readonly Token[];
  /** Reference signs with their brackets, in the folded text. */
  signs: readonly (Span & { english: string; count: number })[];
  /** The ordinal that starts at a place in the folded text. */
  ordinalAt(start: number): { length: number; english: string } | undefined;
  lexis: Lexis;
  /** The templates that cover exactly a stretch of the folded text, best first. */
  templates(span: Span, fillers: SlotFillers): TemplateReading[];
  /** The document's folded text before and after the segment. */
  before: string;
  after: string;
}

export interface Parse {
  /** With its closing mark. */
  phrase: Phrase;
  /** Grammar words that leave no English, in the source as written. Any other word left out becomes an open slot. */
  silent: Span[];
  /** How many pieces were only set side by side, since no rule joins them. */
  breaks: number;
  /** How many readings were taken that are often wrong; a fraction for a milder doubt. */
  doubts: number;
  /** More that tells a good draft from a poor one, by the names of the language's confidence weights. */
  clues?: Record<string, number>;
}

export type Parser = (input: ParseInput) => Parse;
