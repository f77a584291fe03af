const CROSS_REFERENCE =
  /^(?:CL:|see |used in |also (?:written|pr\.|called)|(?:old |archaic |erhua |Japanese )?variant of|abbr\. (?:for|of) [^a-z]|surname |Taiwan pr\.|classifier for|Kangxi radical)/i;
const MAX_WORDS = 6;

const COARSE =
  /\([^()]*\b(?:vulgar|expletive|derog|offensive|slang)\b[^()]*\)|fuck|shit(?!a)|\b(?:cunt|bitch|whore|asshole|goddamn|pissed)\b/i;

/** Whether a sense is one that must never turn up in a draft. */
export const isCoarse = (sense: string) => COARSE.test(sense);

function withoutNotes(text: string): string {
  const stripped = text.replace(/\([^()]*\)/g, ' ');
  return stripped === text ? text : withoutNotes(stripped);
}

/** Turns CC-CEDICT's prose ("to use; to make use of", "(Tw) transistor") into plain English terms. */
export function cleanGlosses(senses: readonly string[]): string[] {
  const glosses = senses
    .flatMap((sense) => withoutNotes(sense).split(';'))
    .map((gloss) => gloss.trim())
    .filter((gloss) => !CROSS_REFERENCE.test(gloss))
    .map((gloss) =>
      gloss
        .split(/, /)[0]
        .replace(/^(?:(?:lit|fig)\. )?(?:to be |to |an? |the )?/, '')
        .replace(/\b(?:sb's|one's|sb|sth|etc)\b\.?|\.{3}|[!?]/g, ' ')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter((gloss) => /[a-z\d]/i.test(gloss) && !/[\p{sc=Han}[\]~]/u.test(gloss))
    .filter((gloss) => gloss.split(' ').length <= MAX_WORDS);
  return [...new Set(glosses)];
}
