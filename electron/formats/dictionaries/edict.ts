import type { FiledEntry } from '../../../shared/imports.ts';
import { msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import { readLines } from '../text/lines.ts';
import { japaneseEntry } from './dictionary-entry.ts';

/** Headwords, their kana if they have kanji, and glosses. */
export const EDICT_LINE = /^(\S+) (?:\[([^\]]*)\] )?\/(.*)$/;
const HEADER = /^\s*？？？/;
const NOT_A_GLOSS = /^(?:\(P\)|EntL\d+X?|)$/;
const LEADING_TAGS = /^(?:(?:\([^()]*\)|\{[^{}]*\}) )+/;
const PARTS_OF_SPEECH: [RegExp, string][] = [
  [/^\((?:n|pn)[,)-]/, 'noun'],
  [/^\(v[\dikrstz]/, 'verb'],
  [/^\(adj/, 'adjective'],
  [/^\(adv/, 'adverb'],
];

/** A gloss that opens with a number starts a sense. */
function sensesOf(glosses: string): { partOfSpeech?: string; glosses: string[] }[] {
  const senses: ReturnType<typeof sensesOf> = [];
  for (const gloss of glosses.split('/').filter((text) => !NOT_A_GLOSS.test(text.trim()))) {
    const tags = LEADING_TAGS.exec(gloss)?.[0] ?? '';
    if (senses.length === 0 || /\(\d+\)/.test(tags)) {
      const partOfSpeech =
        PARTS_OF_SPEECH.find(([code]) => code.test(tags))?.[1] ?? senses.at(-1)?.partOfSpeech;
      senses.push({ partOfSpeech, glosses: [] });
    }
    senses.at(-1)!.glosses.push(gloss.slice(tags.length));
  }
  return senses;
}

/** EDICT and EDICT2, an entry a sense. */
export async function* readEdict(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  reading.languages.add('ja').add('en');
  for await (const { text, line, fraction } of readLines(file, reading.encoding)) {
    if (!text.trim() || HEADER.test(text)) continue;
    const [, headwords, kana = '', glosses = ''] = EDICT_LINE.exec(text) ?? [];
    const senses = sensesOf(glosses);
    if (senses.length === 0) reading.skip(line, msg('it is not a dictionary entry'));
    for (const sense of senses) {
      const record = japaneseEntry(headwords.split(';'), kana.split(';'), sense.glosses, sense.partOfSpeech);
      yield { record, line, fraction };
    }
  }
}
