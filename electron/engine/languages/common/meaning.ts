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
  /** "and", "or" and "and/or" */
  connectives: Cue[];
  /** "open", "closed" and "essentially" */
  lists: Cue[];
  /** Set phrases that English often leaves out, or says in a word. */
  formulas: RegExp;
  /** Each value is an axis and one of its ends, as in "height+". */
  opposites: Cue[];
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

export const oppositesFrom = (axes: Record<Axis, [string, string]>): Cue[] =>
  Object.entries(axes).flatMap(([axis, [plus, minus]]) => [sure(`${axis}+`, plus), sure(`${axis}-`, minus)]);
