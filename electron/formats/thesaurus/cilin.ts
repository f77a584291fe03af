import { inputError, msg } from '../../../shared/message.ts';

export interface Thesaurus {
  /** Words that mean the same. */
  groups: string[][];
  /** Lines that list related words (#) or a word without synonyms (@). */
  otherLines: number;
}

// The extended edition writes "Aa01A01= 人 士", and older ones "Aa011,人,士".
const LINE = /^"?[A-L][a-z]\d\d[A-Z]?\d{0,2}(?:([=#@])|(?=[\s,;"]))(.*)$/;
const SEPARATORS = /[\s,;、"]+/;

/** Reads Tongyici Cilin (同义词词林): a class code and its words on each line. */
export function parseCilin(name: string, text: string): Thesaurus {
  const thesaurus: Thesaurus = { groups: [], otherLines: 0 };
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    // Editors of the file's time ended it with Ctrl+Z.
    const line = raw
      .normalize('NFKC')
      .replace(/\p{Cc}$/u, '')
      .replace(/\p{Cf}/gu, '')
      .trim();
    if (!line) return;
    const match = LINE.exec(line);
    const words = match?.[2].split(SEPARATORS).filter(Boolean) ?? [];
    if (words.length === 0)
      throw inputError(
        name,
        index + 1,
        msg('expected a Cilin class code and its words, as in "Aa01A01= 人 士"'),
      );
    if ((match?.[1] ?? '=') === '=' && words.length > 1) thesaurus.groups.push(words);
    else thesaurus.otherLines++;
  });
  if (thesaurus.groups.length === 0) throw inputError(name, undefined, msg('the file has no synonyms'));
  return thesaurus;
}
