import type { FiledEntry } from '../../../shared/imports.ts';
import { msg } from '../../../shared/message.ts';
import type { InputFile } from '../base/files.ts';
import type { ReadContext, Records } from '../base/read-context.ts';
import { readLines } from '../text/lines.ts';
import { cleanGlosses } from './cedict-glosses.ts';
import { termsIn } from './dictionary-entry.ts';

/** Traditional, Simplified, pinyin and senses. The second version of the format doubles the brackets. */
export const CEDICT_LINE = /^(\S+)\s([^\s[/]+)\s\[\[?([^\]]*)\]\]?\s\/(.*)\/\s*$/;

export async function* readCedict(file: InputFile, reading: ReadContext): Records<FiledEntry> {
  reading.languages.add('zh').add('en');
  for await (const { text, line, fraction } of readLines(file, reading.encoding)) {
    if (!text.trim() || text.startsWith('#')) continue;
    const [, traditional, simplified, pinyin, senses] = CEDICT_LINE.exec(text) ?? [];
    const glosses = senses ? cleanGlosses(senses.split('/')) : [];
    if (!senses) reading.skip(line, msg('it is not a dictionary entry'));
    else if (glosses.length === 0)
      reading.skip(line, msg('it explains the word or refers to another, and gives no English term'));
    else {
      const terms = [...termsIn('zh', [traditional, simplified]), ...termsIn('en', glosses)];
      yield { record: { terms, definition: senses.replaceAll('/', '; '), note: pinyin }, line, fraction };
    }
  }
}
