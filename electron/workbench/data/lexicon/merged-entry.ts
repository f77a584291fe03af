import type { EntryDetail, ListedTerm } from '../../../../shared/lexicon.ts';
import { isSingularOf } from '../../../engine/languages/en/number.ts';
import { termKey } from '../pairs/keys.ts';

function mergedTerms([kept, ...others]: readonly EntryDetail[]): ListedTerm[] {
  const terms = kept.terms.map((term) => ({ ...term }));
  for (const term of others.flatMap((entry) => entry.terms)) {
    const ofLanguage = terms.filter(({ lang }) => lang === term.lang);
    const same = ofLanguage.filter(({ lang, text }) => termKey(lang, text) === termKey(lang, term.text));
    const [held] = same;
    // Each region keeps its own spelling.
    const isRegional =
      term.region && same.every(({ text, region }) => region && region !== term.region && text !== term.text);
    if (same.length === 0 || isRegional) {
      const yields = term.usage === 'preferred' && ofLanguage.some(({ usage }) => usage === 'preferred');
      terms.push({ ...term, usage: yields ? 'admitted' : term.usage });
      continue;
    }
    if (term.usage === 'forbidden') for (const each of same) each.usage = 'forbidden';
    if (term.lang === 'en' && same.every(({ text }) => isSingularOf(term.text, text))) held.text = term.text;
    held.region ||= term.region;
    held.status ||= term.status;
    held.reference = [...new Set([held.reference, term.reference])].filter(Boolean).join('; ');
  }
  return terms;
}

/** The first entry with all that the others hold. Its preferred terms stay the only ones, and a ban wins. */
export function mergedEntry(entries: readonly EntryDetail[]): EntryDetail {
  const all = (field: 'partOfSpeech' | 'definition' | 'note' | 'raw') => [
    ...new Set(entries.map((entry) => entry[field]).filter(Boolean)),
  ];
  return {
    ...entries[0],
    terms: mergedTerms(entries),
    partOfSpeech: all('partOfSpeech')[0] ?? '',
    definition: all('definition').join('\n'),
    note: all('note').join('\n'),
    raw: all('raw').join('\n'),
    domains: [...new Set(entries.flatMap(({ domains }) => domains))],
    relations: entries
      .flatMap(({ relations }) => relations)
      .filter(({ entryId }) => !entries.some(({ id }) => id === entryId))
      .filter(({ entryId }, i, rest) => rest.findIndex((other) => other.entryId === entryId) === i),
  };
}
