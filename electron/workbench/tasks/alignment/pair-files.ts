import { parse } from 'node:path/posix';

interface Named {
  /** With its folders, parted by slashes. */
  name: string;
}

const LANGUAGE_WORDS = new Set(
  (
    'zh zho chi chs cht cn tw hans hant chinese ja jp jpn japanese en eng us gb uk english ' +
    'src source original tgt trg target translation translated'
  ).split(' '),
);
const NATIVE_LANGUAGE_WORDS = /[中英日和原译譯訳]文版?|日本語|英語|英訳|英[译譯]/g;

/** A path without its extension and the words that name a language: zh/TW-123_zh.txt gives "123". */
function keyOf(path: string): string {
  const { dir, name } = parse(path);
  const plain = `${dir}/${name}`.normalize('NFKC').toLowerCase().replace(NATIVE_LANGUAGE_WORDS, ' ');
  return (plain.match(/\d+|[a-z]+|[^\P{L}a-z]+/gu) ?? [])
    .filter((word) => !LANGUAGE_WORDS.has(word))
    .join(' ');
}

const withoutTopFolder = (path: string) => path.slice(path.indexOf('/') + 1);

/** From the strictest to the loosest. */
const KEYS: ((path: string) => string)[] = [
  (path) => parse(path).name,
  keyOf,
  (path) => keyOf(withoutTopFolder(path)),
  (path) => keyOf(parse(path).base),
];

/** Pairs files whose names agree, where that leaves no doubt. One file a side needs no likeness of names. */
export function pairByName<File extends Named>(
  sources: readonly File[],
  targets: readonly File[],
): Map<File, File> {
  if (sources.length === 1 && targets.length === 1) return new Map([[sources[0], targets[0]]]);
  const pairs = new Map<File, File>();
  for (const key of KEYS) {
    const taken = new Set([...pairs].flat());
    const group = (files: readonly File[]) =>
      Map.groupBy(
        files.filter((file) => !taken.has(file)),
        ({ name }) => key(name),
      );
    const english = group(targets);
    for (const [shared, found] of group(sources)) {
      const partners = english.get(shared);
      if (found.length === 1 && partners?.length === 1) pairs.set(found[0], partners[0]);
    }
  }
  return pairs;
}
