// The tagger was trained on newspapers, and takes the parts of a technical word that it lacks for other words.
import type { Word } from '../../text/source-tokens.ts';

const KANJI = /^\p{sc=Han}$/u;
const STARTS_NOUN = /^[\p{sc=Han}ァ-ー]/u;
const isNominal = (word?: Word) => !!word && /^(?:noun|affix)$/.test(word.pos) && STARTS_NOUN.test(word.key);

/** 嵌 in 嵌合用 has no ending, and 巻き in 巻き取りローラ has a suffix. */
const isPartOfNoun = ({ key, pos, lemma }: Word, next?: Word) =>
  pos === 'verb' &&
  isNominal(next) &&
  (KANJI.test(key) ||
    (next!.pos === 'affix' && key !== lemma && /\p{sc=Han}[きしちみりえけげめれ]$/u.test(key)));

/** 撥|水性 is not 水性, and 貼付|け|面 has no particle. */
const goesOn = (last: Word, { key, pos }: Word, next?: Word) =>
  last.pos === 'noun' &&
  ((KANJI.test(last.key) && /^\p{sc=Han}性$/u.test(key)) ||
    (key === 'け' && pos === 'function' && /\p{sc=Han}$/u.test(last.key) && isNominal(next)));

export function mendTags(words: readonly Word[]): Word[] {
  const mended: Word[] = [];
  words.forEach((word, i) => {
    const [last, next] = [mended.at(-1), words.at(i + 1)];
    if (last && goesOn(last, word, next))
      mended[mended.length - 1] = { key: last.key + word.key, pos: 'noun' };
    else if (word.key === '性' && mended.length > 1 && mended.slice(-2).every(({ key }) => KANJI.test(key)))
      mended.push({
        key: `${mended
          .splice(-2)
          .map(({ key }) => key)
          .join('')}性`,
        pos: 'noun',
      });
    else if (isPartOfNoun(word, next)) mended.push({ ...word, pos: 'noun', lemma: undefined });
    // The number before a run is not shown to the tagger.
    else if (i === 0 && /^[箇かヶカ]所$/.test(word.key)) mended.push({ ...word, pos: 'affix' });
    else mended.push(word);
  });
  return mended;
}
