import type { FiledEntry } from '../../../shared/imports.ts';
import { msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import { type ReadContext, type Records, wantedLanguage } from '../base/read-context.ts';
import { readHeading } from '../glossaries/headings.ts';
import { readUsage, statusUnder, withUsages } from '../glossaries/usage.ts';
import { childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';

const ENTRY_FIELDS = new Set(['definition', 'note', 'domains', 'partOfSpeech']);

/** Each term base names its own fields, so they are read as a table's headings are. */
const fieldsOf = (level: XmlElement) =>
  childrenOf(level, 'descripGrp')
    .flatMap((group) => descendantsOf(group, 'descrip'))
    .map((field) => {
      const name = field.attributes.type ?? '';
      return { name, role: readHeading(name), text: textOf(field).trim() };
    })
    .filter(({ text }) => text);

function entryOf(concept: XmlElement, reading: ReadContext, unused: Set<string>): FiledEntry {
  const fields = fieldsOf(concept);
  const statusIn = (own: typeof fields) =>
    own
      .filter(
        ({ role, text }) =>
          !ENTRY_FIELDS.has(role ?? '') &&
          (role?.endsWith('Usage') || role === 'forbidden' || readUsage(text).usage),
      )
      .map((field) => {
        field.role = 'targetUsage';
        return statusUnder(field.name, field.text);
      })
      .join(' ');
  const ofConcept = statusIn(fields);
  const terms = childrenOf(concept, 'languageGrp').flatMap((section) => {
    const { lang: code, type } = childrenOf(section, 'language').at(0)?.attributes ?? {};
    const lang = wantedLanguage(reading, code || (type ?? ''));
    if (!lang) return [];
    fields.push(...fieldsOf(section));
    return childrenOf(section, 'termGrp').flatMap((group) => {
      const own = fieldsOf(group);
      const text = childrenOf(group, 'term').map(textOf).join('').trim();
      fields.push(...own);
      const usage = { ...readUsage(lang === 'en' ? ofConcept : ''), ...readUsage(statusIn(own)) };
      return text ? { lang, text, ...usage } : [];
    });
  });
  for (const { name, role = '' } of fields)
    if (!ENTRY_FIELDS.has(role) && role !== 'targetUsage') unused.add(name);
  const all = (wanted: string) => [
    ...new Set(fields.filter(({ role }) => role === wanted).map(({ text }) => text)),
  ];
  return {
    terms: withUsages(terms),
    partOfSpeech: all('partOfSpeech')[0],
    definition: all('definition').join('\n'),
    note: all('note').join('\n'),
    domains: all('domains').flatMap((picked) => picked.split('|')),
  };
}

/** Streams the XML that MultiTerm exports. */
export async function* readMultiTerm(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  const options = { encoding: reading.encoding, onBroken: reading.skip };
  const unused = new Set<string>();
  try {
    for await (const { element, fraction } of readElements(file, ['conceptGrp'], options))
      yield { record: entryOf(element, reading, unused), line: element.line, fraction };
  } finally {
    if (unused.size > 0)
      reading.note?.(msg('These fields were left out: {names}.', { names: [...unused].join(', ') }));
  }
}
