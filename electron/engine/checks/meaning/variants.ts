// A name with one word changed, where the source has "it" or its mention was paired with another.
import { firstOfEach } from '../pair.ts';
import type { TermUse } from './term-use.ts';

type Name = Pick<TermUse, 'target' | 'name' | 'stems' | 'hasArticle' | 'isDefinite'> & {
  /** The stems that no word of the source is linked to. */
  unlinked: string[];
  use?: TermUse;
};

const blanked = (stems: readonly string[]) => stems.map((_, i) => stems.with(i, '').join(' '));

/** The uses of all the names. One that is doubtful goes to the term whose name it nearly is. */
export function withVariants(names: readonly Name[]): TermUse[] {
  const uses = names.flatMap(({ use }) => use ?? []);
  const models = firstOfEach(
    uses.filter(({ stems, untied, covered }) => stems.length > 1 && untied.length < 2 && covered > 0.5),
    ({ stems }) => stems.join(' '),
  );
  const settled = new Set(
    models.filter(({ untied }) => untied.length === 0).map(({ stems }) => stems.join(' ')),
  );
  const alike = Map.groupBy(
    models.flatMap((model) => blanked(model.stems).map((key) => ({ key, model }))),
    ({ key }) => key,
  );
  return names.flatMap(({ unlinked, use: own, ...name }) => {
    if (!name.hasArticle || settled.has(name.stems.join(' '))) return own ?? [];
    const isUnexplained = (stem: string) => unlinked.includes(stem) && (own?.untied.includes(stem) ?? true);
    const model = blanked(name.stems)
      .flatMap((key, i) =>
        isUnexplained(name.stems[i])
          ? (alike.get(key) ?? []).filter(({ model }) => model.stems[i] !== name.stems[i])
          : [],
      )
      .at(0)?.model;
    if (!model) return own ?? [];
    const [[{ key }], ownKey] = [model.readings, own?.readings[0].key];
    const isMispaired =
      !own || (ownKey !== key && (own.covered === 0 || key.includes(ownKey!) || ownKey!.includes(key)));
    if (!isMispaired || own?.sign) return own!;
    const untied = name.stems.filter((stem) => !model.stems.includes(stem));
    return { ...model, ...name, untied, sign: undefined, isVariant: true };
  });
}
