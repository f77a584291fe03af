import type { FiledEntry } from '../../../shared/imports.ts';
import type { TermRecord } from '../../../shared/lexicon.ts';
import type { InputFile } from '../base/files.ts';
import { plainText } from '../tmx/segment.ts';
import { readUsage, withUsages } from '../glossaries/usage.ts';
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

function termOf(section: XmlElement): Pick<TermRecord, 'text'> & ReturnType<typeof readUsage> {
  const text = descendantsOf(section, 'term').map(plainText).join('').trim();
  const fullForm = fieldsOf(section, 'abbreviatedFormFor').length > 0 ? ['abbreviation'] : [];
  return { text, ...readUsage([...fieldsOf(section, ...STATUSES, 'termType'), ...fullForm].join(' ')) };
}

function entryOf(concept: XmlElement, reading: ReadContext): FiledEntry {
  const terms: (ReturnType<typeof termOf> & Pick<TermRecord, 'lang'>)[] = [];
  const thirdLanguages = childrenOf(concept, 'langSet', 'langSec').filter((section) => {
    const lang = wantedLanguage(reading, attributeOf(section, 'lang') ?? '');
    if (!lang) return true;
    const found = childrenOf(section, 'tig', 'ntig', 'termSec')
      .map(termOf)
      .filter(({ text }) => text);
    for (const term of found) terms.push({ lang, ...term });
    return false;
  });
  const ours = {
    ...concept,
    children: childrenOf(concept).filter((child) => !thirdLanguages.includes(child)),
  };
  const all = (...categories: string[]) => [...new Set(fieldsOf(ours, ...categories))];
  const raw = all('source').find((source) => source.startsWith(RAW_PREFIX));
  return {
    terms: withUsages(terms),
    partOfSpeech: all('partOfSpeech')[0],
    definition: all('definition').join('\n'),
    note: all('note', 'usageNote', 'context', 'explanation').join('\n'),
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
