import { isArticle } from '../../../shared/articles.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { ShortLists } from '../small-arrays.ts';
import type { ClausePair, Lesson } from '../text/lesson.ts';
import { isTrusted } from '../words/word-model.ts';
import { contexts, type Place, writeRendering } from './phrase-model.ts';
import { classOf, type Piece, splitPieces, START } from './pieces.ts';

type Count = (context: string, outcome: string) => void;

const LONGEST_SOURCE = 3;
const LONGEST_ENGLISH = 6;

function countEnglish(words: readonly string[], count: Count): void {
  let [first, second] = [START, START];
  for (const word of words) {
    count(contexts.initial(word), word);
    count(contexts.afterOne(second), word);
    if (second !== START) count(contexts.afterTwo(first, second), word);
    first = second;
    second = word;
  }
}

/** A clause's links between source tokens and English pieces, less those of articles to content words. */
function linkPieces(
  language: SourceLanguage,
  { source, target, links }: ClausePair,
  pieces: readonly Piece[],
) {
  const isNoun = new Array<boolean>(pieces.length + 1).fill(false);
  const isLoose = isNoun.slice();
  let at = 0;
  const pieceOf = target.map(({ start, pos, key }) => {
    while (at < pieces.length - 1 && pieces[at].end <= start) at++;
    isNoun[at] = pos === 'noun';
    isLoose[at] =
      pos === 'noun' ||
      pos === 'adjective' ||
      (pos === 'verb' && at > 0 && isNoun[at - 1] && key.endsWith('ing'));
    return at;
  });
  const partners = new ShortLists(source.length);
  const owners = new ShortLists(pieces.length + 1);
  const firstWords = new Array<string | undefined>(source.length);
  for (const { 0: i, 1: j } of links) {
    const piece = pieceOf[j];
    if (isArticle(pieces[piece].word) && !language.isStopWord(source[i].key)) continue;
    partners.add(i, piece);
    firstWords[i] ??= classOf(target[j].key);
    owners.add(piece, i);
    isLoose[piece] = false;
  }
  return { partners: partners.lists, owners: owners.lists, isNoun, isLoose, firstWords };
}

function countPhrases(
  language: SourceLanguage,
  clause: ClausePair,
  pieces: readonly Piece[],
  words: readonly string[],
  count: Count,
): void {
  const { source } = clause;
  const { partners, owners, isNoun, isLoose, firstWords } = linkPieces(language, clause, pieces);
  const isStopWord = source.map(({ key }) => language.isStopWord(key));
  const countAs = (key: string, place: Place, before: string, english: string) =>
    count(contexts.phrase(language.code, key), writeRendering(place, before, english));

  function isClosed(from: number, to: number, first: number, last: number): boolean {
    for (let j = first; j <= last; j++)
      for (const i of owners[j]) if ((i < from || i > to) && !isStopWord[i]) return false;
    return last - first < LONGEST_ENGLISH;
  }

  const isUnlinked = (i: number) =>
    i >= 0 &&
    i < source.length &&
    partners[i].length === 0 &&
    source[i].pos !== 'punctuation' &&
    !isStopWord[i];

  for (let from = 0; from < source.length; from++) {
    const { key: firstKey, pos } = source[from];
    if (pos === 'punctuation' || /^\d/.test(firstKey)) continue;
    const isFunctionWord = isStopWord[from];
    if (partners[from].length === 0) {
      countAs(firstKey, 'free', '', '');
      continue;
    }
    let key = '';
    let lowest = pieces.length;
    let highest = -1;
    for (let to = from; to < Math.min(source.length, from + LONGEST_SOURCE); to++) {
      if (to > from && (source[to].pos === 'punctuation' || isStopWord[to - 1])) break;
      key += source[to].key;
      for (const j of partners[to]) {
        lowest = Math.min(lowest, j);
        highest = Math.max(highest, j);
      }
      if (!isClosed(from, to, lowest, highest)) {
        if (to === from) countAs(key, 'free', '', firstWords[from]!);
        continue;
      }
      // A word that no source word claims belongs to its neighbour: 单向阀 is often linked to "valve" alone.
      const widens = key.length > 1 && !isFunctionWord && (isNoun[highest] || isNoun[highest + 1]);
      const first =
        widens && lowest > 0 && isLoose[lowest - 1] && !isUnlinked(from - 1) ? lowest - 1 : lowest;
      const last = widens && isLoose[highest + 1] && !isUnlinked(to + 1) ? highest + 1 : highest;
      const modifies =
        isNoun[last + 1] && (owners[last + 1].includes(to + 1) || owners[last + 1].includes(to + 2));
      const place = modifies ? 'modifier' : isNoun[last] && !isNoun[last + 1] ? 'head' : 'free';
      if (to - from === LONGEST_SOURCE - 1 && place === 'free') break;
      const before = isFunctionWord ? '' : first > 0 ? words[first - 1] : START;
      countAs(key, place, before, first === last ? words[first] : words.slice(first, last + 1).join(' '));
      // 滑槽 is one word to the segmenter, and "sliding groove" shows what each character means in other terms.
      if (to === from && key.length === 2 && last === first + 1 && place !== 'free') {
        countAs(key[0], 'modifier', '', words[first]);
        countAs(key[1], place, '', words[last]);
      }
    }
  }
}

/** Calls `count` for all that a lesson adds to the phrase model. The same lesson always gives the same calls. */
export function countLesson(language: SourceLanguage, { target, clauses }: Lesson, count: Count): void {
  const pieces = splitPieces(target);
  const words = pieces.map(({ word }) => classOf(word));
  countEnglish(words, count);
  if (pieces.length === 0) return;
  for (const clause of clauses) if (isTrusted(clause)) countPhrases(language, clause, pieces, words, count);
}
