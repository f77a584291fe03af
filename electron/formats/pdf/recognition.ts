import type { Line } from './columns.ts';

// English that was read from pictures of pages, as in most PDFs of US publications, has slips of its own.

/** [0003] with its brackets misread: 10003], [0003 and (00031. */
const MISREAD_NUMBER = /^(?:[[({1lIf] ?(0\d{3}) ?[\])}1lJ]?|(0\d{3}) ?\])\.? (?=[A-Z(])/;
const SPACED_HYPHEN = /(?<=[a-z]) ?- (?!(?:and|or|to) )(?=[a-z])/gi;
const SOFT_HYPHEN = '\u00ad';
const COMMON = 3;

/** Print has no space before a comma; recognised text often has. */
export function isRecognised(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/[a-z] ,/g) > Math.max(5, count(/[a-z],/g) / 20);
}

/** Puts back the hyphens lost at line ends and the spaces lost between common words. */
export async function mendRecognised(lines: readonly Line[]): Promise<Line[]> {
  const [{ default: nspell }, { default: dictionary }] = await Promise.all([
    import('nspell'),
    import('dictionary-en'),
  ]);
  const speller = nspell(Buffer.from(dictionary.aff), Buffer.from(dictionary.dic));
  const isWord = (word: string) => speller.correct(word);
  const uses = Map.groupBy(
    lines.flatMap(({ text }) => text.toLowerCase().match(/[a-z]{2,}/g) ?? []),
    (word) => word,
  );
  const isCommon = (word: string) => (uses.get(word.toLowerCase())?.length ?? 0) >= COMMON && isWord(word);

  function parted(word: string): string {
    if (uses.get(word.toLowerCase())?.length !== 1 || isWord(word)) return word;
    const cut = [...word].findIndex((_, at) => isCommon(word.slice(0, at)) && isCommon(word.slice(at)));
    return cut < 0 ? word : `${word.slice(0, cut)} ${word.slice(cut)}`;
  }

  function isBroken(text: string, next = ''): boolean {
    const [head, tail] = [/[A-Za-z]+$/.exec(text)?.[0], /^[a-z]+/.exec(next)?.[0]];
    return !!head && !!tail && isWord(head + tail) && !(isWord(head) && isWord(tail));
  }

  return lines.map((line, i) => {
    const text = line.text
      .replace(MISREAD_NUMBER, '[$1$2] ')
      .replace(SPACED_HYPHEN, '-')
      .replace(/\b[A-Za-z][a-z]{3,}\b/g, parted);
    return { ...line, text: isBroken(text, lines[i + 1]?.text) ? text + SOFT_HYPHEN : text };
  });
}
