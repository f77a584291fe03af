import type { FiledEntry } from '../../../shared/imports.ts';
import type { InputFile } from '../base/files.ts';
import { NO_ENGLISH, type ReadContext, type Records, wantedLanguage } from '../base/read-context.ts';
import { attributeOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { readElements } from '../xml/read.ts';
import { japaneseEntry } from './dictionary-entry.ts';

const textsOf = (element: XmlElement, name: string) => descendantsOf(element, name).map(textOf);

/** An entry a sense, in English only. */
export async function* readJmdict(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  reading.languages.add('ja');
  const options = { encoding: reading.encoding, onBroken: reading.skip };
  for await (const { element, fraction } of readElements(file, ['entry'], options)) {
    const [kanji, kana] = [textsOf(element, 'keb'), textsOf(element, 'reb')];
    let partOfSpeech: string | undefined;
    const records = childrenOf(element, 'sense').flatMap((sense) => {
      // A sense that names no part of speech has that of the one before it.
      partOfSpeech =
        /noun|adverb|verb|adjective/i.exec(textsOf(sense, 'pos').join())?.[0].toLowerCase() ?? partOfSpeech;
      const glosses = childrenOf(sense, 'gloss')
        .filter((gloss) => wantedLanguage(reading, attributeOf(gloss, 'lang') ?? 'eng') === 'en')
        .map(textOf);
      if (glosses.length === 0) return [];
      const [headwords, read] = [textsOf(sense, 'stagk'), kanji, kana].filter((words) => words.length > 0);
      const entry = japaneseEntry(headwords ?? [], read ? kana : [], glosses, partOfSpeech);
      return { ...entry, domains: textsOf(sense, 'field') };
    });
    if (records.length === 0) reading.skip(element.line, NO_ENGLISH);
    for (const record of records) yield { record, line: element.line, fraction };
  }
}
