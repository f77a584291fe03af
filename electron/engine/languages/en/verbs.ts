/** A verb that stands before its subject. */
export const VERB_BEFORE = /(?:provided|disclosed) (is|are) $/i;
/** A singular verb at the start of what follows its subject. */
export const VERB_AFTER = /^(?: (?:further|also|[a-z]+ly))? ([a-z]+s)\b/;

const PLURAL_VERBS: Record<string, string | undefined> = {
  is: 'are',
  has: 'have',
  was: 'were',
  as: 'as',
  thus: 'thus',
};

export const pluralVerb = (verb: string) =>
  PLURAL_VERBS[verb] ?? verb.replace(/ies$/, 'y').replace(/(?<=ss|ch|sh|x|o)es$|(?<!s)s$/, '');

/** The prepositions that can stand for one another before a verb's partner, its place and its object. */
export const PREPOSITIONS_FOR = {
  with: ['to', 'with', 'against'],
  at: ['to', 'on', 'onto', 'against', 'over'],
  obj: ['to', 'with', 'on', 'upon', 'against', 'for'],
};

/** A word whose ending makes it a verb: "lengthen", "purify". */
export const PLAINLY_A_VERB = /^[a-z]{3,}(?:[hdtpk]en|ify|ize|ate|uish)$/;
