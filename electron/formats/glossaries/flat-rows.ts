import type { UnitRecord } from '../../../shared/corpus.ts';
import type { FiledEntry } from '../../../shared/imports.ts';
import type { TermRecord } from '../../../shared/lexicon.ts';
import type { SourceLang } from '../../../shared/text.ts';

// Units and entries with one pair a row, as tables and JSON lines hold them.

export const UNIT_HEADINGS = {
  source: 'Source',
  target: 'English',
  lang: 'Language',
  author: 'Author',
  updatedAt: 'Changed',
  domains: 'Domains',
  note: 'Note',
};

export const PAIR_HEADINGS = {
  source: 'Source',
  target: 'English',
  lang: 'Language',
  entry: 'Entry number',
  sourceUsage: 'Source usage',
  targetUsage: 'English usage',
  partOfSpeech: 'Part of speech',
  definition: 'Definition',
  note: 'Note',
  domains: 'Domains',
  dictionary: 'Dictionary',
  raw: 'As written',
};

export function* unitRows(units: Iterable<UnitRecord>) {
  for (const { details, ...unit } of units)
    yield { ...unit, domains: details?.domains, note: details?.notes?.join('\n') };
}

const usageOf = ({ usage, abbreviation }: TermRecord) => (abbreviation ? `${usage} abbreviation` : usage);

/** Every source term of an entry with every English term. The rows of one entry share its number. */
export function* pairRows(entries: Iterable<FiledEntry>) {
  let entry = 0;
  for (const { terms, ref, relations, senses, ...about } of entries) {
    entry++;
    const targets = terms.filter(({ lang }) => lang === 'en');
    for (const source of terms.filter((term) => !targets.includes(term))) {
      for (const target of targets) {
        const pair = { source: source.text, target: target.text, lang: source.lang as SourceLang };
        yield { ...pair, entry, sourceUsage: usageOf(source), targetUsage: usageOf(target), ...about };
      }
    }
  }
}

export function* withHeadings<Field extends string>(
  headings: Record<Field, string>,
  rows: Iterable<Partial<Record<NoInfer<Field>, string | number | string[]>>>,
): Generator<string[]> {
  yield Object.values(headings);
  const fields = Object.keys(headings) as Field[];
  for (const row of rows) yield fields.map((field) => [row[field] ?? ''].flat().join('; '));
}

/** For a lexicon in a format made for memories, which cannot say that a term is forbidden. */
export function* entriesAsUnits(entries: Iterable<FiledEntry>): Generator<UnitRecord> {
  for (const { lang, source, target, sourceUsage, targetUsage, domains, note } of pairRows(entries)) {
    if (`${sourceUsage}${targetUsage}`.includes('forbidden')) continue;
    yield { lang, source, target, details: { domains, notes: note ? [note] : undefined } };
  }
}

export const unitAsEntry = ({ lang, source, target, details }: UnitRecord): FiledEntry => ({
  terms: [
    { lang, text: source, usage: 'preferred' },
    { lang: 'en', text: target, usage: 'preferred' },
  ],
  domains: details?.domains,
  note: details?.notes?.join('\n'),
});
