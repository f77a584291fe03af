import type { TermLang, TermRecord } from '../../../shared/lexicon.ts';

/** The first is the preferred one. */
export const termsIn = (lang: TermLang, texts: readonly string[]) =>
  [...new Set(texts)].map((text, i): TermRecord => ({
    lang,
    text,
    usage: i === 0 ? 'preferred' : 'admitted',
  }));

function withoutNotes(gloss: string): string {
  const stripped = gloss.replace(/\([^()]*\)|\{[^{}]*\}/g, ' ');
  return stripped === gloss ? gloss.replace(/\s+/g, ' ').trim() : withoutNotes(stripped);
}

/** One sense of a word in EDICT or JMdict. */
export function japaneseEntry(headwords: string[], kana: string[], glosses: string[], partOfSpeech?: string) {
  const bare = (words: string[]) => words.map(withoutNotes).filter(Boolean);
  const english = bare(glosses).map((gloss) => gloss.replace(/^to (?=\S)/, ''));
  const definition = glosses.join('; ');
  return {
    terms: [...termsIn('ja', bare(headwords)), ...termsIn('en', english)],
    partOfSpeech,
    definition: definition === english.join('; ') ? undefined : definition,
    note: bare(kana).join('、'),
  };
}
