// A name with one word changed, where the source has "it" or its mention was paired with another.
import { firstOfEach } from '../pair.ts';
import type { TermUse } from './term-use.ts';

type Name = Pick<TermUse, 'target' | 'name' | 'words' | 'hasArticle' | 'isDefinite'> & {
  /** Those of its words that no word of the source is linked to. */
  unlinked: string[];
  use?: TermUse;
};

const blanked = (words: readonly string[]) => words.map((_, i) => words.with(i, '').join(' '));

/** The uses of all the names. One that is doubtful goes to the term whose name it nearly is. */
export function withVariants(names: readonly Name[]): TermUse[] {
  const uses = names.flatMap(({ use }) => use ?? []);
  const models = firstOfEach(
    uses.filter(({ words, untied, covered }) => words.length > 1 && untied.length < 2 && covered > 0.5),
    ({ words }) => words.join(' '),
  );
  const settled = new Set(
    models.filter(({ untied }) => untied.length === 0).map(({ words }) => words.join(' ')),
  );
  const alike = Map.groupBy(
    models.flatMap((model) => blanked(model.words).map((key) => ({ key, model }))),
    ({ key }) => key,
  );
  return names.flatMap(({ unlinked, use: own, ...name }) => {
    if (!name.hasArticle || settled.has(name.words.join(' '))) return own ?? [];
    const isUnexplained = (word: string) => unlinked.includes(word) && (own?.untied.includes(word) ?? true);
    const model = blanked(name.words)
      .flatMap((key, i) =>
        isUnexplained(name.words[i])
          ? (alike.get(key) ?? []).filter(({ model }) => model.words[i] !== name.words[i])
          : [],
      )
      .at(0)?.model;
    if (!model) return own ?? [];
    const [[{ key }], ownKey] = [model.readings, own?.readings[0].key];
    const isMispaired =
      !own || (ownKey !== key && (own.covered === 0 || key.includes(ownKey!) || ownKey!.includes(key)));
    if (!isMispaired || own?.sign) return own;
    const untied = name.words.filter((word) => !model.words.includes(word));
    return { ...model, ...name, untied, sign: undefined, isVariant: true };
  });
}
