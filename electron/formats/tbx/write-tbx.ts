import type { FiledEntry } from '../../../shared/imports.ts';
import type { TermRecord, TermUsage } from '../../../shared/lexicon.ts';
import { msg, UserError } from '../../../shared/message.ts';
import { createLanguageTagger } from '../base/language-tags.ts';
import { startTag, tag, textTag, XML_DECLARATION } from '../xml/write.ts';
import { RAW_PREFIX } from './read-tbx.ts';

/** The two editions differ in their names for the same elements. */
const EDITIONS = {
  2008: {
    root: 'martif',
    attributes: { type: 'TBX', 'xml:lang': 'en' },
    entry: 'termEntry',
    language: 'langSet',
    term: 'tig',
  },
  3: {
    root: 'tbx',
    attributes: { type: 'TBX-Basic', style: 'dca', 'xml:lang': 'en', xmlns: 'urn:iso:std:iso:30042:ed-2' },
    entry: 'conceptEntry',
    language: 'langSec',
    term: 'termSec',
  },
};

const STATUSES: Record<TermUsage, string> = {
  preferred: 'preferredTerm-admn-sts',
  admitted: 'admittedTerm-admn-sts',
  forbidden: 'deprecatedTerm-admn-sts',
};

const field = (name: string, type: string | undefined, text?: string) =>
  text ? textTag(name, { type }, text) : '';

const termFields = ({ text, usage, abbreviation }: TermRecord, partOfSpeech?: string) =>
  [
    textTag('term', {}, text),
    field('termNote', 'partOfSpeech', partOfSpeech),
    field('termNote', 'administrativeStatus', STATUSES[usage]),
    field('termNote', 'termType', abbreviation ? 'abbreviation' : undefined),
  ].join('');

const entryFields = ({ domains = [], definition, note, dictionary, raw }: FiledEntry) =>
  [
    ...domains.map((domain) => field('descrip', 'subjectField', domain)),
    field('descrip', 'definition', definition),
    field('admin', 'projectSubset', dictionary),
    field('admin', 'source', raw && `${RAW_PREFIX}${raw}`),
    field('note', undefined, note),
  ].join('');

export function* writeTbx(entries: Iterable<FiledEntry>, edition: keyof typeof EDITIONS): Generator<string> {
  const names = EDITIONS[edition];
  const tagOf = createLanguageTagger();
  const about = tag('fileDesc', {}, tag('sourceDesc', {}, textTag('p', {}, 'Exported from Duiyi')));
  const opening = `${XML_DECLARATION}${startTag(names.root, names.attributes)}\n${tag(`${names.root}Header`, {}, about)}`;
  let count = 0;
  for (const entry of entries) {
    if (count === 0) yield `${opening}\n<text><body>\n`;
    const languages = [...Map.groupBy(entry.terms, ({ lang }) => lang)].map(([lang, terms]) => {
      const sections = terms.map((term) => tag(names.term, {}, termFields(term, entry.partOfSpeech)));
      const code = tagOf(lang, terms.map(({ text }) => text).join());
      return `\n  ${tag(names.language, { 'xml:lang': code }, sections.join(''))}`;
    });
    yield `${tag(names.entry, { id: `c${++count}` }, `${entryFields(entry)}${languages.join('')}\n`)}\n`;
  }
  if (count === 0) throw new UserError(msg('There is nothing to export, and a TBX file cannot be empty.'));
  yield `</body></text>\n</${names.root}>\n`;
}
