import type { SegmentFlag } from '../../../../shared/checks.ts';
import { msg } from '../../../../shared/message.ts';
import { english } from '../../languages/en/index.ts';
import { termLike } from '../../matching/rewrite.ts';
import { firstOfEach } from '../pair.ts';
import type { Suspect } from './suspects.ts';
import type { TermUse } from './term-use.ts';

export type PlacedUse = TermUse & { segmentId: number };
type Group = readonly PlacedUse[];

const nameKey = ({ stems }: TermUse) => stems.join('');
const termKey = (use: TermUse) => use.termKey;

/** Groups, the largest first; of two as large, the one that the document has first. */
const commonestFirst = (uses: Group, keyOf: (use: TermUse) => string) =>
  [...Map.groupBy(uses, keyOf).values()].sort((a, b) => b.length - a.length);

const shareIn = <Item>(part: readonly Item[], whole: readonly Item[]) =>
  part.filter((item) => whole.includes(item)).length / part.length;
/** 1 where one only drops words from the other: it is a short form, or the same read to another edge. */
const likeness = <Item>(a: readonly Item[], b: readonly Item[]) => Math.max(shareIn(a, b), shareIn(b, a));

/** How surely a group's terms and names belong together, and are names at all. */
function cluesOf(group: Group, usual: Group) {
  const best = (uses: Group, clue: (use: TermUse) => number | boolean) =>
    uses.reduce((most, use) => Math.max(most, Number(clue(use))), 0);
  return {
    support: best(group, ({ support }) => support),
    usualSupport: best(usual, ({ support }) => support),
    signed: best(group, ({ sign }) => sign !== undefined),
    usualSigned: best(usual, ({ sign }) => sign !== undefined),
    isPart: best(group, ({ isPart }) => isPart),
    usualIsPart: best(usual, ({ isPart }) => isPart),
    isWhole: best(group, ({ isWhole }) => isWhole),
    usualIsWhole: best(usual, ({ isWhole }) => isWhole),
    placed: best(group, ({ placed }) => placed),
    usualPlaced: best(usual, ({ placed }) => placed),
    repeated: group.length > 1,
    usualRepeated: usual.length > 1,
    isOneWord: group[0].stems.length === 1,
  };
}

const asHeadword = (name: string) =>
  name.replace(/[a-z]+$/, english.singular).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

/** One source term with two English names. The commoner is taken to be the right one. */
export function suspectTermNames(uses: Group): Suspect<SegmentFlag>[] {
  const byName = Map.groupBy(uses, nameKey);
  return [...Map.groupBy(uses, termKey).values()].flatMap((same) => {
    const [usual, ...others] = commonestFirst(same, nameKey);
    const [model] = usual;
    const right = asHeadword(model.name);
    return others.flatMap((group) => {
      const [{ stems }] = group;
      const alike = likeness(stems, model.stems);
      if (alike === 1) return [];
      const clues = {
        ...cluesOf(group, usual),
        alike,
        isVariant: [...group, ...usual].some(({ isVariant }) => isVariant),
        // One word of a part's whole name stands for another.
        isPlain:
          alike > 0 &&
          stems.length === model.stems.length &&
          [group, usual].every((each) => each.some(({ isWhole }) => isWhole)) &&
          [group, usual].some((each) => each.some(({ isPart }) => isPart)),
        sameLength: stems.length === model.stems.length,
        // Then the words were more likely linked wrongly than translated so.
        namesAnother: byName.get(nameKey(group[0]))!.length > group.length,
        usualNamesAnother: byName.get(nameKey(model))!.length > usual.length,
      };
      const isClear = usual.length > group.length && others.length === 1;
      return firstOfEach(group, ({ segmentId }) => String(segmentId)).map(
        ({ segmentId, source, target, term, name }) => ({
          flag: {
            segmentId,
            rule: 'term-names' as const,
            severity: 'warning' as const,
            subject: `${term} ${english.key(name)}`,
            message: msg('{term} is “{name}” here and “{usual}” elsewhere.', {
              term,
              name,
              usual: model.name,
            }),
            source,
            target,
            fix: isClear ? { ...target, text: termLike(name, right, () => right) } : undefined,
          },
          clues,
        }),
      );
    });
  });
}

/** Two terms of the source with one English name. */
export function suspectSharedNames(uses: Group): Suspect<SegmentFlag>[] {
  const byTerm = Map.groupBy(uses, termKey);
  return [...Map.groupBy(uses, nameKey).values()].flatMap((same) => {
    const [usual, ...others] = commonestFirst(same, termKey);
    const signOf = (group: Group) => group.find(({ sign }) => sign)?.sign;
    const shareOfTerm = (group: Group) => group.length / byTerm.get(group[0].termKey)!.length;
    return others.flatMap((group) => {
      const [{ segmentId, source, target, term, name }] = group;
      const [key, usualKey] = [group[0].termKey, usual[0].termKey];
      const alike = likeness([...key], [...usualKey]);
      if (alike === 1) return [];
      const message = msg('“{name}” stands for both {other} and {term}.', {
        name,
        term,
        other: usual[0].term,
      });
      const clues = {
        ...cluesOf(group, usual),
        alike,
        // A term with no tie to its name was paired by its place, which counts once it happens again.
        isUntied: [group, usual].some((each) => each.length > 1 && each.every(({ isTied }) => !isTied)),
        isEitherTied: [group, usual].some((each) => each.some(({ isTied }) => isTied)),
        sameSign: signOf(group) !== undefined && signOf(group) === signOf(usual),
        sameEnd: key.slice(-2) === usualKey.slice(-2),
        always: shareOfTerm(group),
        usualAlways: shareOfTerm(usual),
      };
      const subject = `${term} ${english.key(name)}`;
      return {
        flag: { segmentId, rule: 'shared-name', severity: 'warning', subject, message, source, target },
        clues,
      };
    });
  });
}
