const IMPLIED = [
  'the present invention',
  'this invention',
  'the invention relates to',
  'the present disclosure',
  'the present application',
];

/** What each office does not want in an abstract. */
export const PHRASES_TO_AVOID = {
  // PCT Rule 8.1(c) bars statements on the merits.
  pct: [...IMPLIED, 'novel', 'excellent', 'superior'],
  // MPEP 608.01(b) adds the phraseology of claims.
  us: [...IMPLIED, 'the disclosure concerns', 'is disclosed', 'disclosed is', 'said', 'means for'],
};
