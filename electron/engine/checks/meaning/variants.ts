// A name with one word changed, found by counting: in a long text the links seldom pair every mention.
import { textAt } from '../../../../shared/text.ts';
import { NAME_OPENERS } from '../../languages/en/determiners.ts';
import { englishWord } from '../../words/stem.ts';
import { firstOfEach } from '../pair.ts';
import { indexAfter, type LinkedWords, spanOver, touching, type Word } from './linked-words.ts';
import { markAt, nearness } from './marks.ts';
import { GOOD_GROUNDS } from './standings.ts';
import type { TermUse } from './term-use.ts';

const LONGEST = 6;
/** Of a term's mentions, only this many on each side of a variant's place are compared with it. */
const REACH = 5;

export const stemsOf = (words: readonly Word[]) =>
  words.filter(({ key }) => key !== '-').map(({ key }) => englishWord(key).stem);
const blanked = (stems: readonly string[]) => stems.map((_, i) => stems.with(i, '').join(' '));

/** Every run of words that could be a name, or the start of one. */
const runsOf = (words: readonly Word[], least: number) =>
  words.flatMap((_, from) => {
    const most = words.slice(from, from + LONGEST);
    return most.map((_, i) => ({ from, words: most.slice(0, i + 1) })).slice(least - 1);
  });

export function withVariants({ source, target }: LinkedWords, uses: readonly TermUse[]): TermUse[] {
  const models = firstOfEach(
    uses.filter(({ stems, support }) => stems.length > 1 && support >= 0.5),
    ({ termKey, stems }) => `${termKey} ${stems.join(' ')}`,
  );
  if (models.length === 0) return [...uses];
  const names = runsOf(target.words, 2)
    .filter(({ words }) => words.every(({ isContent, key }) => isContent && !/^\d/.test(key)))
    .map((run) => ({ ...run, stems: stemsOf(run.words) }));
  const same = Map.groupBy(names, ({ stems }) => stems.join(' '));
  const alike = Map.groupBy(
    names
      .filter(({ from }) => NAME_OPENERS.has(target.words[from - 1]?.key))
      .flatMap((name) => blanked(name.stems).map((key, i) => ({ ...name, key, changed: name.words[i] }))),
    ({ key }) => key,
  );
  const spelled = (words: readonly Word[]) => words.map(({ key }) => key).join('');
  const mentionsOf = Map.groupBy(runsOf(source.words, 1), ({ words }) => spelled(words));
  const settled = new Set(uses.filter(({ support }) => support === 1).map(({ stems }) => stems.join(' ')));

  const variants = models.flatMap((model) => {
    const mentions = mentionsOf.get(spelled(touching(source.words, model.source))) ?? [];
    const [usual, own] = [model.stems.join(' '), new Set(mentions.flatMap(({ words }) => words))];
    const spare = mentions.length - (same.get(usual)?.length ?? Infinity);
    if (spare <= 0) return [];
    return blanked(model.stems)
      .flatMap((key) => alike.get(key) ?? [])
      .flatMap(({ from, words, stems, changed }): TermUse[] => {
        const name = stems.join(' ');
        if (name === usual || settled.has(name) || same.get(name)!.length > spare) return [];
        // The changed word may belong to another term that shares the rest: 进气管 and 进水管.
        const translatesAnother = [...changed.ties].some(([word, { strength }]) => {
          const at = indexAfter(source.words, word.start);
          const isBeside = (near?: Word) =>
            words.some((other) => other !== changed && near?.ties.get(other)?.strength);
          return (
            strength >= GOOD_GROUNDS &&
            !own.has(word) &&
            [-1, 0, 1].some((step) => !own.has(source.words[at + step]) && isBeside(source.words[at + step]))
          );
        });
        if (translatesAnother) return [];
        const place = markAt(target, spanOver(words), '');
        const middle = Math.round(place.place * mentions.length);
        const [best] = mentions
          .slice(Math.max(0, middle - REACH), middle + REACH)
          .map(({ words }) => spanOver(words))
          .map((span) => ({ span, near: nearness(markAt(source, span, ''), place, 'around') }))
          .sort((a, b) => b.near - a.near);
        const places = { source: best.span, target: spanOver(words) };
        const isWhole = target.words[from + words.length]?.pos !== 'noun';
        return [
          {
            ...model,
            ...places,
            name: textAt(target.text, places.target),
            stems,
            isWhole,
            placed: best.near,
            isVariant: true,
          },
        ];
      });
  });
  const byPlace = (a: TermUse, b: TermUse) => a.target.start - b.target.start;
  const found = firstOfEach(
    variants.sort((a, b) => byPlace(a, b) || b.stems.length - a.stems.length),
    ({ target }) => String(target.start),
  );
  const places = found.map(({ target }) => target);
  return [...uses.filter((use) => touching(places, use.target).length === 0), ...found].sort(byPlace);
}
