import type { SegmentFlag } from '../../../../shared/checks.ts';
import { msg } from '../../../../shared/message.ts';
import { english } from '../../languages/en/index.ts';
import { areOpposed } from '../../languages/en/meaning.ts';
import { termLike } from '../../matching/rewrite.ts';
import { firstOfEach } from '../pair.ts';
import type { Suspect } from './suspects.ts';
import type { TermUse } from './term-use.ts';

export type PlacedUse = TermUse & { segmentId: number };
type ReadUse = PlacedUse & { term: string; termKey: string; isCut: boolean };
type Group = readonly ReadUse[];

/** Each term by its longest reading that the document has again. */
function readTerms(uses: readonly PlacedUse[]): Group {
  const counts = new Map<string, number>();
  for (const { readings } of uses)
    for (const { key } of readings) counts.set(key, (counts.get(key) ?? 0) + 1);
  return uses.map((use) => {
    const [whole] = use.readings;
    const { key, text } = use.readings.find(({ key }) => counts.get(key)! > 1) ?? whole;
    return { ...use, term: text, termKey: key, isCut: key !== whole.key };
  });
}

const nameKey = ({ stems }: TermUse) => stems.join('');
const termKey = (use: ReadUse) => use.termKey;

const shareIn = <Item>(part: readonly Item[], whole: readonly Item[]) =>
  part.filter((item) => whole.includes(item)).length / part.length;
/** 1 where one only drops words from the other: it is a short form, or the same read to another edge. */
const likeness = <Item>(a: readonly Item[], b: readonly Item[]) => Math.max(shareIn(a, b), shareIn(b, a));

type Clue = (use: ReadUse) => number | boolean;
const total = (uses: Group, clue: Clue) => uses.reduce((sum, use) => sum + Number(clue(use)), 0);
const mean = (uses: Group, clue: Clue) => total(uses, clue) / uses.length;
const best = (uses: Group, clue: Clue) => uses.reduce((most, use) => Math.max(most, Number(clue(use))), 0);
/** The share of the name that the term translates. */
const explained = ({ stems, untied }: TermUse) => 1 - untied.length / stems.length;

/** How surely a group's terms and names belong together, and are names at all. */
function cluesOf(group: Group, usual: Group) {
  const both = (name: string, clue: (uses: Group) => number | boolean) => ({
    [name]: clue(group),
    [`${name}Usually`]: clue(usual),
  });
  return {
    ...both('covered', (uses) => best(uses, ({ covered }) => covered)),
    ...both('explained', (uses) => best(uses, explained)),
    ...both('signed', (uses) => best(uses, ({ sign }) => sign !== undefined)),
    ...both('isPart', (uses) => best(uses, ({ isPart }) => isPart)),
    ...both('hasArticle', (uses) => best(uses, ({ hasArticle }) => hasArticle)),
    ...both('isCut', (uses) => uses.every(({ isCut }) => isCut)),
    ...both('placed', (uses) => best(uses, ({ placed }) => placed)),
    ...both('repeated', (uses) => uses.length > 1),
    strayed: mean(group, ({ strayed }) => strayed),
    rival: mean(group, ({ rival }) => rival),
    isOneWord: group[0].stems.length === 1,
  };
}

const asHeadword = (name: string) =>
  name.replace(/[a-z]+$/, english.singular).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

/** One source term with two English names. The commoner is taken to be the right one, or else the first. */
export function suspectTermNames(placed: readonly PlacedUse[]): Suspect<SegmentFlag>[] {
  const uses = readTerms(placed);
  const byName = Map.groupBy(uses, nameKey);
  return [...Map.groupBy(uses, termKey).values()].flatMap((same) => {
    const groups = [...Map.groupBy(same, nameKey).values()].sort((a, b) => b.length - a.length);
    return groups.slice(1).flatMap((group, i) => {
      const [{ stems }] = group;
      const earlier = groups.slice(0, Math.min(i + 1, MOST_NAMES));
      const likenessTo = ([other]: Group) => likeness(stems, other.stems);
      const usual = earlier.reduce((a, b) => (likenessTo(b) > likenessTo(a) ? b : a));
      const [[model], alike] = [usual, likenessTo(usual)];
      const changed = stems.filter((stem) => !model.stems.includes(stem));
      // "upper" against "lower" is for the check of opposites.
      if (alike === 1 || areOpposed(group[0].name, model.name)) return [];
      const sameLength = stems.length === model.stems.length;
      const clues = {
        ...cluesOf(group, usual),
        alike,
        sameLength,
        oneChanged: sameLength && changed.length === 1,
        sharesWord: alike > 0,
        // The dictionary has both names for the term.
        isSynonym: group.some(({ untied }) => !changed.some((stem) => untied.includes(stem))),
        isDefinite: group.every(({ isDefinite }) => isDefinite),
        isIntroduced: usual.some(({ hasArticle, isDefinite }) => hasArticle && !isDefinite),
        // Then the words were more likely linked wrongly than translated so.
        namesAnother: byName.get(nameKey(group[0]))!.length > group.length,
        namesAnotherUsually: byName.get(nameKey(model))!.length > usual.length,
        // A part was brought in by one name, and is called by another that nothing else has.
        isPlain:
          same.some(({ isPart }) => isPart) &&
          groups.length === 2 &&
          byName.get(nameKey(group[0]))!.length === group.length &&
          group.every(
            ({ isDefinite, placed, strayed, rival }) => isDefinite && placed >= 0.4 && strayed + rival === 0,
          ),
        isVariant: group.every(({ isVariant }) => isVariant),
        // The source says 所述 or 前記 at this very place.
        refersBack: group.every(({ isPart, isDefinite }) => isPart && isDefinite),
        hasManyNames: groups.length > 2,
      };
      const isClear = usual.length > group.length && groups.length === 2;
      const right = asHeadword(model.name);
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

/** A name is compared with no more than so many others. */
const MOST_NAMES = 4;

/** Two terms of the source with one English name. It is taken to belong to the term that it translates best. */
export function suspectSharedNames(placed: readonly PlacedUse[]): Suspect<SegmentFlag>[] {
  const uses = readTerms(placed);
  const byTerm = Map.groupBy(uses, termKey);
  const claim = (group: Group) => best(group, (use) => use.covered + explained(use)) + group.length / 100;
  const signOf = (group: Group) => group.find(({ sign }) => sign)?.sign;
  return [...Map.groupBy(uses, nameKey).values()].flatMap((same) => {
    const [usual, ...others] = [...Map.groupBy(same, termKey).values()].sort((a, b) => claim(b) - claim(a));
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
      const elsewhere = byTerm.get(key)!.filter((use) => !group.includes(use));
      const [sign, usualSign] = [signOf(group), signOf(usual)];
      const clues = {
        ...cluesOf(group, usual),
        alike,
        weight: Math.sqrt(total(group, ({ placed }) => placed)),
        sameSign: sign !== undefined && sign === usualSign,
        otherSign: sign !== undefined && usualSign !== undefined && sign !== usualSign,
        sameEnd: key.at(-1) === usualKey.at(-1),
        always: group.length / (group.length + elsewhere.length),
        namedElsewhere: best(elsewhere, (use) => use.covered * explained(use)),
        isIntroduced: group.some(({ hasArticle, isDefinite }) => hasArticle && !isDefinite),
        // One thing is brought in once.
        isIntroducedTwice: total(same, ({ hasArticle, isDefinite }) => hasArticle && !isDefinite) > 1,
        // Nothing stands nearer the place, and nothing else translates the term.
        isPlain:
          elsewhere.length === 0 &&
          best(usual, explained) === 1 &&
          group.every(
            ({ covered, placed, strayed, rival }) => covered < 1 && placed >= 0.4 && strayed + rival === 0,
          ),
        isLone: group.length + elsewhere.length === 1,
      };
      const subject = `${term} ${english.key(name)}`;
      return {
        flag: { segmentId, rule: 'shared-name', severity: 'warning', subject, message, source, target },
        clues,
      };
    });
  });
}
