import type { FiledEntry } from '../../../shared/imports.ts';
import type { InputFile } from '../base/files.ts';
import { NO_ENGLISH, type ReadContext, type Records, wantedLanguage } from '../base/read-context.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { japaneseEntry } from './dictionary-entry.ts';

const textsOf = (element: XmlElement, name: string) => descendantsOf(element, name).map(textOf);

/** By JMdict's own descriptions, or its codes. Many of them name another part of speech: "adjectival nouns". */
const PARTS_OF_SPEECH: [RegExp, string][] = [
  [/^adj|adjectiv|prenominal|genitive/i, 'adjective'],
  [/^(?:n|pn|vs)(?:-|$)|noun/i, 'noun'],
  [/^adv/i, 'adverb'],
  [/^v[\dikrstz]|\bverb/i, 'verb'],
];

/** An explanation or a literal rendering is no translation. */
const explains = (gloss: XmlElement) => /^(?:expl|lit)$/.test(attributeOf(gloss, 'g_type') ?? '');

/** An entry a sense, in English only. */
export async function* readJmdict(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  reading.languages.add('ja');
  const options = { encoding: reading.encoding, onBroken: reading.skip };
  for await (const { element, fraction } of readElements(file, ['entry'], options)) {
    const [kanji, kana] = [textsOf(element, 'keb'), textsOf(element, 'reb')];
    let partOfSpeech: string | undefined;
    const records = childrenOf(element, 'sense').flatMap((sense) => {
      // A sense that names no part of speech has that of the one before it.
      const [named] = textsOf(sense, 'pos');
      if (named) partOfSpeech = PARTS_OF_SPEECH.find(([pattern]) => pattern.test(named))?.[1];
      const english = childrenOf(sense, 'gloss').filter(
        (gloss) => wantedLanguage(reading, attributeOf(gloss, 'lang') ?? 'eng') === 'en',
      );
      const glosses = english.filter((gloss) => !explains(gloss)).map(textOf);
      if (glosses.length === 0) return [];
      const [headwords, read] = [textsOf(sense, 'stagk'), kanji, kana].filter((words) => words.length > 0);
      const entry = japaneseEntry(headwords ?? [], read ? kana : [], glosses, partOfSpeech);
      const definition = english.some(explains) ? english.map(textOf).join('; ') : entry.definition;
      return { ...entry, definition, domains: textsOf(sense, 'field') };
    });
    if (records.length === 0) reading.skip(element.line, NO_ENGLISH);
    for (const record of records) yield { record, line: element.line, fraction };
  }
}
