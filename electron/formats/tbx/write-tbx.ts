import type { FiledEntry } from '../../../shared/imports.ts';
import type { TermRecord, TermUsage } from '../../../shared/lexicon.ts';
import { msg, UserError } from '../../../shared/message.ts';
import { createLanguageTagger } from '../base/language-tags.ts';
import { startTag, tag, textTag, XML_DECLARATION } from '../xml/write.ts';
import { PROCESS_STATUSES, RELATION_CATEGORIES, STATUS_PREFIX, SYNSET_PREFIX } from './categories.ts';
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

type Edition = keyof typeof EDITIONS;

function termFields(term: TermRecord, { partOfSpeech, senses = [] }: FiledEntry, edition: Edition): string {
  const { lang, text, usage, abbreviation, region, reference } = term;
  const status = term.status && PROCESS_STATUSES[term.status];
  return [
    textTag('term', {}, text),
    field('termNote', 'partOfSpeech', partOfSpeech),
    field('termNote', 'administrativeStatus', STATUSES[usage]),
    field('termNote', 'termType', abbreviation ? 'abbreviation' : undefined),
    field('termNote', 'geographicalUsage', region),
    edition === 2008
      ? field('termNote', 'processStatus', status)
      : field('note', undefined, status && STATUS_PREFIX + status),
    field('admin', 'source', reference),
    ...senses
      .filter((sense) => sense.lang === lang && sense.source === text)
      .map(({ synset, target }) =>
        textTag('xref', { type: 'externalCrossReference', target: SYNSET_PREFIX + synset }, target),
      ),
  ].join('');
}

const relationFields = ({ relations = [] }: FiledEntry, edition: Edition) =>
  relations
    .map(({ kind, ref: target, name }) => {
      const type = RELATION_CATEGORIES[kind].at(0);
      return edition === 2008 && type
        ? textTag('descrip', { type, target }, name)
        : textTag('ref', { type: 'crossReference', target }, `${kind}: ${name}`);
    })
    .join('');

const entryFields = ({ domains = [], definition, note, dictionary, raw }: FiledEntry) =>
  [
    ...domains.map((domain) => field('descrip', 'subjectField', domain)),
    field('descrip', 'definition', definition),
    field('admin', 'projectSubset', dictionary),
    field('admin', 'source', raw && `${RAW_PREFIX}${raw}`),
    field('note', undefined, note),
  ].join('');

export function* writeTbx(entries: Iterable<FiledEntry>, edition: Edition): Generator<string> {
  const names = EDITIONS[edition];
  const tagOf = createLanguageTagger();
  const about = tag('fileDesc', {}, tag('sourceDesc', {}, textTag('p', {}, 'Exported from Duiyi')));
  const opening = `${XML_DECLARATION}${startTag(names.root, names.attributes)}\n${tag(`${names.root}Header`, {}, about)}`;
  let count = 0;
  for (const entry of entries) {
    if (count === 0) yield `${opening}\n<text><body>\n`;
    const languages = [...Map.groupBy(entry.terms, ({ lang }) => lang)].map(([lang, terms]) => {
      const sections = terms.map((term) => tag(names.term, {}, termFields(term, entry, edition)));
      const code = tagOf(lang, terms.map(({ text }) => text).join());
      return `\n  ${tag(names.language, { 'xml:lang': code }, sections.join(''))}`;
    });
    count++;
    const fields = entryFields(entry) + relationFields(entry, edition);
    yield `${tag(names.entry, { id: entry.ref ?? `c${count}` }, `${fields}${languages.join('')}\n`)}\n`;
  }
  if (count === 0) throw new UserError(msg('There is nothing to export, and a TBX file cannot be empty.'));
  yield `</body></text>\n</${names.root}>\n`;
}
