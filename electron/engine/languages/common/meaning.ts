/** Words that carry one value of a contrast, such as "at least" or 未満. */
export interface Cue {
  /** Matches folded text, and has no capturing group. */
  pattern: string;
  /** The same in every language. Empty for words that only look like a cue. */
  value: string;
  /** Whether the other language must say it too. An unsure cue can answer a sure one, and asks for nothing. */
  sure: boolean;
}

export type Axis =
  | 'height'
  | 'depth'
  | 'side'
  | 'front'
  | 'time'
  | 'approach'
  | 'flow'
  | 'traffic'
  | 'amount'
  | 'extreme'
  | 'pole'
  | 'electrode'
  | 'terminal'
  | 'lie'
  | 'state'
  | 'reach'
  | 'turn'
  | 'curve'
  | 'heat'
  | 'coding'
  | 'water';

/** In each list, the earlier of two cues at one place wins. */
export interface MeaningWords {
  /** "not" */
  negations: Cue[];
  /** "≥", ">", "≤" and "<"; "range" for the words between two ends. They are read first: "not less than" is no negation. */
  comparisons: Cue[];
  /** "and", "or" and "and/or"; "either" for a word that may become any of them */
  connectives: Cue[];
  /** "open", "closed" and "essentially" */
  lists: Cue[];
  /** Set phrases that English often leaves out, or says in a word. */
  formulas: RegExp;
  /** "1", "2" and so on, for words that may stand for an ordinal without being one: 首先, 一号. */
  ordinals: Cue[];
  /** Each value is an axis and one of its ends, as in "height+". */
  opposites: Cue[];
  /** What makes a name of a character such as 上, which alone may be no more than "on". */
  placeEndings?: RegExp;
  /** Whether a comparison follows what it measures against, as より does. */
  standardFirst?: boolean;
  /** Words that make a verb of the noun before them. */
  verbEndings?: RegExp;
}

/** In a list, a space parts two patterns and "_" stands for a space. */
export const patternOf = (...lists: string[]) => lists.join(' ').replaceAll(' ', '|').replaceAll('_', ' ');

export const sure = (value: string, ...lists: string[]): Cue => ({
  value,
  sure: true,
  pattern: patternOf(...lists),
});
export const unsure = (value: string, ...lists: string[]): Cue => ({ ...sure(value, ...lists), sure: false });
export const ignored = (...lists: string[]) => unsure('', ...lists);

/** From the words for "first", then those for "second", and so on. */
export const ordinalsFrom = (...lists: string[]) => lists.map((list, i) => unsure(String(i + 1), list));

export const oppositesFrom = (axes: Record<Axis, [string, string]>): Cue[] =>
  Object.entries(axes).flatMap(([axis, [plus, minus]]) => [sure(`${axis}+`, plus), sure(`${axis}-`, minus)]);
