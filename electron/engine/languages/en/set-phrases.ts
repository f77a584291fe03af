/** What a set phrase is in a sentence, by its first words: "the present invention", "in one embodiment". */
export function phraseRole(phrase: string): 'noun' | 'adverbial' | undefined {
  if (/^(?:the present|embodiments of|a person) /.test(phrase)) return 'noun';
  const opener =
    /^(?:in|at|on|by|for|from|to|as|with|according|compared|unless|that is|herein|hereinafter|it (?:should|can))\b/;
  return opener.test(phrase) && !phrase.startsWith('at least') ? 'adverbial' : undefined;
}

/** "quickly" stands before its verb; "upward" and "at intervals" follow it. */
export const precedesVerb = (adverb: string) =>
  /ly$|^(?:further|also|first|then|each|both|always|already|still|not only|at least|almost|even|often|just)$/.test(
    adverb,
  );
