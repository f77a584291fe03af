// The names that each text holds, read without regard to their partners.
import { contains } from '../../../../shared/text.ts';
import { NAME_OPENERS } from '../../languages/en/determiners.ts';
import { englishGrammar, type Grammar, type Role, sourceGrammar } from '../../terms/grammar.ts';
import { findNounPhrases } from '../../terms/noun-phrases.ts';
import { findPartNames } from '../../terms/part-names.ts';
import { englishWord } from '../../words/stem.ts';
import {
  indexAfter,
  type LinkedWords,
  partnersOf,
  type Side,
  spanOver,
  touching,
  type Word,
} from './linked-words.ts';
import { findMarks, type Mark, markAt } from './marks.ts';

export interface Phrase {
  words: Word[];
  mark: Mark;
  sign?: string;
  /** The word before it. */
  opener?: string;
  /** Only where it was found as another phrase's characters, however the words were cut. */
  key?: string;
}

const LONGEST_NAME = 10;

/** `mend` corrects the role that the grammar alone gives a word. */
function phrasesOf(grammar: Grammar, side: Side, mend: (i: number, roles: Role[]) => Role): Phrase[] {
  const roles = grammar.roles(side.words);
  roles.forEach((_, i) => (roles[i] = mend(i, roles)));
  const parts = findPartNames(grammar, side.words).map(({ name, group }) => ({
    ...name,
    sign: group.signs[0].sign,
  }));
  for (const { from, to } of parts) roles.fill('break', from, to);
  return [...parts, ...findNounPhrases(grammar, side.words, roles)]
    .filter(({ from, to }) => to - from <= LONGEST_NAME)
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, sign }: { from: number; to: number; sign?: string }) => {
      const words = side.words.slice(from, to);
      return { words, sign, opener: side.words[from - 1]?.key, mark: markAt(side, spanOver(words), '') };
    });
}

const keyOf = (words: readonly Word[]) => words.map(({ key }) => key).join('');

const LISTED_TERM = /^[\p{sc=Han}ァ-ー]{2,8}$/u;

/** What stands alone in a list or after 所述 is a term, even where the tagger takes it for a verb: 包括基座、摇把和内盖. */
function listedTerms({ language, source }: LinkedWords): string[] {
  const { connectives, lists } = language.meaning;
  const joiners = new Set(
    [connectives, lists].flatMap((cues) => findMarks(source, cues).flatMap((mark) => wordsIn(source, mark))),
  );
  const found: string[] = [];
  let run: Word[] | undefined;
  for (const word of source.words) {
    const opens = joiners.has(word) || language.determiners.backReferences.has(word.key);
    if (opens || word.pos === 'punctuation' || /^\d+$/.test(word.key)) {
      const isName = run?.every(({ isContent }, i) => isContent || i === 0) && run.at(-1)?.pos !== 'function';
      if (run && isName && LISTED_TERM.test(keyOf(run))) found.push(keyOf(run));
      run = opens ? [] : undefined;
    } else run?.push(word);
  }
  return found;
}

/** The words that a mark holds whole. */
const wordsIn = ({ words }: Side, mark: Mark) => touching(words, mark).filter((word) => contains(mark, word));

/** The places where a phrase comes again, inside another or cut into other words: 箱体 in 箱体内. */
function repeatsOf(side: Side, phrases: readonly Phrase[], listed: readonly string[]): Phrase[] {
  const { text } = side.folded;
  const keys = new Set([...phrases.map(({ words }) => keyOf(words)), ...listed]);
  const byStart = Map.groupBy(
    [...keys].sort((a, b) => b.length - a.length),
    (key) => key.slice(0, 2),
  );
  const found: { key: string; at: number }[] = [];
  for (let at = 0; at < text.length; at++) {
    const here = byStart.get(text.slice(at, at + 2))?.filter((key) => text.startsWith(key, at));
    for (const key of here ?? []) found.push({ key, at });
  }
  const places = new Set(phrases.map(({ mark }) => `${mark.start} ${mark.end}`));
  const repeated = [...Map.groupBy(found, ({ key }) => key).values()]
    .filter((same) => same.length > 1)
    .flat();
  let reach = 0;
  return repeated
    .sort((a, b) => a.at - b.at || b.key.length - a.key.length)
    .flatMap(({ key, at }) => {
      if (at + key.length <= reach) return [];
      reach = at + key.length;
      const span = side.folded.original(at, reach);
      const words = touching(side.words, span);
      if (words.length === 0 || places.has(`${span.start} ${span.end}`)) return [];
      const opener = side.words[indexAfter(side.words, span.start) - 1]?.key;
      return { key, words, opener, mark: { ...markAt(side, spanOver(words), ''), ...span } };
    });
}

const isPluralOfVerb = (word: Word) =>
  englishWord(word.key).singular !== word.key &&
  partnersOf(word).some(([{ pos }, { strength }]) => pos === 'verb' && strength > 0);

export function englishNames({ target }: LinkedWords): Phrase[] {
  const { words } = target;
  return phrasesOf(englishGrammar, target, (i, roles) => {
    const [{ key }, next] = [words[i], words.at(i + 1)];
    // The tagger takes many a verb for a plural ("the unit outputs a voltage"), and many a noun for a verb.
    if (/(?:s|ed|ing)$/.test(key) && NAME_OPENERS.has(next?.key ?? '') && roles[i - 1] === 'word')
      return 'break';
    // Only the last word of a name is ever a plural: "the unit sends air".
    if (
      roles[i - 1] === 'word' &&
      next?.isContent &&
      next.pos !== 'verb' &&
      /^[a-z]/.test(next.key) &&
      isPluralOfVerb(words[i])
    )
      return 'break';
    const isLast = !next?.isContent || /^\d/.test(next.key);
    const isBare = words[i].pos === 'verb' && !/(?:[^s]s|ed|ing)$/.test(key);
    return roles[i] === 'verb' && isBare && isLast && words[i - 1]?.isContent ? 'word' : roles[i];
  });
}

export function sourceTerms(linked: LinkedWords, nameOf: ReadonlyMap<Word, Phrase>): Phrase[] {
  const { language, source } = linked;
  const { words } = source;
  const phrases = phrasesOf(sourceGrammar(language), source, (i, roles) => {
    if (language.meaning.verbEndings?.test(words[i + 1]?.key ?? '')) return 'break';
    const isPredicate =
      (roles[i] === 'relation' || roles[i] === 'verb') &&
      roles[i - 1] === 'word' &&
      !partnersOf(words[i]).some(([partner]) => nameOf.has(partner));
    return isPredicate ? 'break' : roles[i];
  }).filter(({ mark, words }) => mark.end - mark.start > 1 && !words.some(({ key }) => /\d\.\d/.test(key)));
  const listed = listedTerms(linked);
  const repeats = repeatsOf(source, phrases, listed);
  const isListed = new Set<string | undefined>(listed);
  const wholes = repeats.filter(({ key }) => isListed.has(key)).map(({ mark }) => mark);
  const isPiece = ({ mark, sign }: Phrase) =>
    !sign && touching(wholes, mark).some((whole) => contains(whole, mark));
  return [...phrases.filter((phrase) => !isPiece(phrase)), ...repeats];
}
