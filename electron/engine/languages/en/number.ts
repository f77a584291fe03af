import pluralize from 'pluralize';
import { singular } from './singular.ts';

// The head of "end of the rod" is its first noun.
const HEAD = /[A-Za-z]+(?= of | by |$)/;

export function isPlural(term: string): boolean {
  const head = HEAD.exec(term)?.[0] ?? '';
  return /[a-z]$/.test(head) && singular(head.toLowerCase()) !== head.toLowerCase();
}

export const toPlural = (term: string) =>
  isPlural(term)
    ? term
    : term.replace(HEAD, (head) =>
        /[A-Z]$/.test(head) ? `${head}s` : head.endsWith('lens') ? `${head}es` : pluralize.plural(head),
      );

/** By its ending alone, for a noun that the vocabulary lacks: a quality, an action or a chemical. */
export const looksUncountable = (noun: string) =>
  /(?:[a-z]{3}ing|ity|ness|[ae]ncy|ance|ation|[a-z]{3}(?:ide|ate|ium|ene|ose|ol))$/.test(noun) &&
  !/(?:^(?:housing|opening|bearing|casing|winding|coating|cavity|entity|substrate|slide|guide)|station|control|protocol|symbol)$/.test(
    noun,
  );

/** Of two terms with one key: "mouse" and "mice". */
export const isSingularOf = (term: string, other: string) => !isPlural(term) && isPlural(other);
