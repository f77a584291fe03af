const ENDING =
  /(?:i[sz]ations?|ications?|ations?|ically|ments?|ness|ings?|ions?|ities|ity|ives?|[ae]nces?|[ae]nts?|ated?|ating|ators?|ical|ics?|ally|als?|i[sz]e[ds]?|i[sz]ing|able|ies|ied|[eo]rs?|ly|ed|es|e|y|(?<!s)s)$/;
const SHORTEST_STEM = 3;

const stems = new Map<string, string>();

/** What connect, connected, connector and connection share. Stored counts depend on it. */
export function stem(word: string): string {
  let found = stems.get(word);
  if (found === undefined) {
    const root = word.slice(0, SHORTEST_STEM) + word.slice(SHORTEST_STEM).replace(ENDING, '');
    found = /\d/.test(word) ? word : root.replace(/(?<=..)([^aeiou])\1$/, '$1');
    stems.set(word, found);
  }
  return found;
}
