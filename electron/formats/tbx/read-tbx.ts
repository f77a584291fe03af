import type { FiledEntry } from '../../../shared/imports.ts';
import { RELATION_KINDS, TERM_STATUSES, type TermRecord } from '../../../shared/lexicon.ts';
import type { InputFile } from '../base/files.ts';
import { plainText } from '../tmx/segment.ts';
import { readHeading } from '../glossaries/headings.ts';
import { readUsage, statusUnder, withUsages } from '../glossaries/usage.ts';
import { type ReadContext, type Records, wantedLanguage } from '../base/read-context.ts';
import {
  attributeOf,
  childrenOf,
  descendantsOf,
  localName,
  textOf,
  type XmlElement,
} from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { PROCESS_STATUSES, RELATION_CATEGORIES, STATUS_PREFIX, SYNSET_PREFIX } from './categories.ts';

/** Marks the source field that holds a glossary's row as it was written. */
export const RAW_PREFIX = 'Glossary row: ';

const STATUSES = ['administrativeStatus', 'usageStatus', 'normativeAuthorization', 'termStatus'];

/** A field is named by its type (`<descrip type="definition">`), or in the DCT style by its tag. */
const fieldsOf = (element: XmlElement, ...categories: string[]): string[] =>
  childrenOf(element).flatMap((child) =>
    categories.includes(child.attributes.type ?? localName(child.name))
      ? textOf(child).trim() || []
      : fieldsOf(child, ...categories),
  );

/** Tools also name fields of their own: Phrase has `<termNote type="forbidden">true</termNote>`. */
const otherStatusesOf = (section: XmlElement) =>
  descendantsOf(section, 'termNote', 'descrip', 'admin').flatMap((field) => {
    const name = field.attributes.type?.replace(/^x-/, '') ?? '';
    const role = readHeading(name);
    return role === 'forbidden' || role?.endsWith('Usage') ? statusUnder(name, textOf(field).trim()) : [];
  });

const REGIONS = {
  TW: /^(?:(?:zh[-_])?tw|taiwan|[台臺][灣湾])$/i,
  CN: /^(?:(?:zh[-_])?cn|prc|china|mainland(?: china)?|(?:中[國国])?大[陸陆])$/i,
};
const regionOf = (text = '') => Object.entries(REGIONS).find(([, names]) => names.test(text))?.[0];

const isStatusNote = (note: string) =>
  Object.values(PROCESS_STATUSES).some((status) => note === STATUS_PREFIX + status);

function termOf(
  section: XmlElement,
  regionOfLanguage?: string,
): Omit<TermRecord, 'lang' | 'usage'> & ReturnType<typeof readUsage> {
  const text = descendantsOf(section, 'term').map(plainText).join('').trim();
  const fullForm = fieldsOf(section, 'abbreviatedFormFor').length > 0 ? ['abbreviation'] : [];
  const place = fieldsOf(section, 'geographicalUsage').join(', ');
  const region = regionOf(place) ?? (place || regionOfLanguage);
  // A source beside a context or a definition is that text's.
  const own = {
    ...section,
    children: childrenOf(section).filter(({ name }) => localName(name) !== 'descripGrp'),
  };
  const reference = fieldsOf(own, 'source').join('; ');
  const stated = fieldsOf(section, 'processStatus', 'note').map((value) => value.replace(STATUS_PREFIX, ''));
  const status = TERM_STATUSES.find((each) => stated.includes(PROCESS_STATUSES[each]));
  return {
    text,
    ...readUsage(
      [...fieldsOf(section, ...STATUSES, 'termType'), ...otherStatusesOf(section), ...fullForm].join(' '),
    ),
    ...(region && { region }),
    ...(reference && { reference }),
    ...(status && { status }),
  };
}

const synsetsOf = (section: XmlElement) =>
  descendantsOf(section, 'xref').flatMap((link) => {
    const { target = '' } = link.attributes;
    return target.startsWith(SYNSET_PREFIX)
      ? { synset: target.slice(SYNSET_PREFIX.length), target: textOf(link) }
      : [];
  });

const relationsOf = (element: XmlElement): NonNullable<FiledEntry['relations']> =>
  childrenOf(element).flatMap((child) => {
    const { target: ref, type = localName(child.name) } = child.attributes;
    if (!ref) return relationsOf(child);
    const name = textOf(child).trim();
    const byCategory = RELATION_KINDS.find((kind) => RELATION_CATEGORIES[kind].includes(type));
    const byPrefix = RELATION_KINDS.find((kind) => name.startsWith(`${kind}: `));
    return byCategory ? { kind: byPrefix ?? byCategory, ref, name } : [];
  });

function entryOf(concept: XmlElement, reading: ReadContext): FiledEntry {
  const terms: (ReturnType<typeof termOf> & Pick<TermRecord, 'lang'>)[] = [];
  const senses: NonNullable<FiledEntry['senses']> = [];
  const sections = childrenOf(concept, 'langSet', 'langSec');
  const regions = sections.map((section) => regionOf(attributeOf(section, 'lang')));
  // A lone zh-CN is just what tools call Chinese.
  const tellsRegions = regions.includes('TW') && regions.includes('CN');
  const thirdLanguages = sections.filter((section, i) => {
    const lang = wantedLanguage(reading, attributeOf(section, 'lang') ?? '');
    if (!lang) return true;
    for (const group of childrenOf(section, 'tig', 'ntig', 'termSec')) {
      const term = termOf(group, tellsRegions ? regions[i] : undefined);
      if (!term.text) continue;
      terms.push({ lang, ...term });
      if (lang !== 'en')
        senses.push(...synsetsOf(group).map((sense) => ({ lang, source: term.text, ...sense })));
    }
    return false;
  });
  const ours = {
    ...concept,
    children: childrenOf(concept).filter((child) => !thirdLanguages.includes(child)),
  };
  const all = (...categories: string[]) => [...new Set(fieldsOf(ours, ...categories))];
  const raw = all('source').find((source) => source.startsWith(RAW_PREFIX));
  const relations = relationsOf(ours);
  return {
    ref: concept.attributes.id,
    relations: relations.length > 0 ? relations : undefined,
    senses: senses.length > 0 ? senses : undefined,
    terms: withUsages(terms),
    partOfSpeech: all('partOfSpeech')[0],
    definition: all('definition').join('\n'),
    note: all('note', 'usageNote', 'context', 'explanation')
      .filter((note) => !isStatusNote(note))
      .join('\n'),
    domains: all('subjectField'),
    dictionary: all('projectSubset')[0],
    raw: raw?.slice(RAW_PREFIX.length),
  };
}

/** Streams TBX 2008, with tig or ntig, and TBX v3. */
export async function* readTbx(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  const options = { encoding: reading.encoding, onBroken: reading.skip };
  for await (const { element, fraction } of readElements(file, ['termEntry', 'conceptEntry'], options))
    yield { record: entryOf(element, reading), line: element.line, fraction };
}
