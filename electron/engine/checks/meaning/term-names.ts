import type { SegmentFlag } from '../../../../shared/checks.ts';
import { msg } from '../../../../shared/message.ts';
import { english } from '../../languages/en/index.ts';
import { areOpposed } from '../../languages/en/meaning.ts';
import { termLike } from '../../matching/rewrite.ts';
import { stem } from '../../words/stem.ts';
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

const nameKey = ({ words }: TermUse) => words.join('');
const termKey = (use: ReadUse) => use.termKey;

const shareIn = <Item>(part: readonly Item[], whole: readonly Item[]) =>
  part.filter((item) => whole.includes(item)).length / part.length;
/** 1 where one only drops from the other. */
const likeness = <Item>(a: readonly Item[], b: readonly Item[]) => Math.max(shareIn(a, b), shareIn(b, a));

type Clue = (use: ReadUse) => number | boolean;
const total = (uses: Group, clue: Clue) => uses.reduce((sum, use) => sum + Number(clue(use)), 0);
const mean = (uses: Group, clue: Clue) => total(uses, clue) / uses.length;
const best = (uses: Group, clue: Clue) => uses.reduce((most, use) => Math.max(most, Number(clue(use))), 0);
const least = (uses: Group, clue: Clue) =>
  uses.reduce((low, use) => Math.min(low, Number(clue(use))), Infinity);
/** The share of the name that the term translates. */
const explained = ({ words, untied }: TermUse) => 1 - untied.length / words.length;

const [PLACED, SURELY_PLACED] = [0.4, 0.85];
/** Whether a term and a name stand at one place, and neither has a better partner. */
const isSecure = (use: ReadUse) =>
  use.hasArticle &&
  !use.isCut &&
  !use.isVariant &&
  (use.sign !== undefined ||
    use.placed >= SURELY_PLACED ||
    (use.placed >= PLACED && use.strayed + use.borrowed + use.termBeside + use.nameBeside === 0)) &&
  use.rival === 0;

/** Whether one name is the other with words left off its ends: a short form, or the same read to another edge. */
const isShortForm = (a: readonly string[], b: readonly string[]) => {
  const [one, other] = [a, b].map((words) => ` ${words.join(' ')} `);
  return one.includes(other) || other.includes(one);
};

const prefixesOf = (uses: Group) => new Set(uses.map(({ prefix }) => prefix));
/** 上料装置 and 下料装置, both read as 料装置. */
const areTwins = (one: Group, other: Group) =>
  [one, other].some((uses) => uses.every(({ prefix }) => prefix)) &&
  prefixesOf(one).isDisjointFrom(prefixesOf(other));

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
    ...both('borrowed', (uses) => least(uses, ({ borrowed }) => borrowed)),
    ...both('termBeside', (uses) => least(uses, ({ termBeside }) => termBeside)),
    ...both('nameBeside', (uses) => least(uses, ({ nameBeside }) => nameBeside)),
    termElsewhere: least(group, ({ termElsewhere }) => termElsewhere),
    isJapanese: group[0].lang === 'ja',
    isOneWord: group[0].words.length === 1,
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
      const [{ words }] = group;
      const isKin = ([other]: Group) => isShortForm(words, other.words);
      const before = groups.slice(0, Math.min(i + 1, MOST_NAMES));
      if (isKin(groups[0]) || before.some((other) => isKin(other) && other[0].words.length > words.length))
        return [];
      const earlier = before.filter((other) => !isKin(other));
      const likenessTo = ([other]: Group) => likeness(words, other.words);
      const usual = earlier.reduce((a, b) => (likenessTo(b) > likenessTo(a) ? b : a));
      const [[model], alike] = [usual, likenessTo(usual)];
      const changed = words.filter((word) => !model.words.includes(word));
      // "upper" against "lower" is for the check of opposites.
      if (areOpposed(group[0].name, model.name) || areTwins(group, usual)) return [];
      const sameLength = words.length === model.words.length;
      const clues = {
        ...cluesOf(group, usual),
        alike,
        sameLength,
        oneChanged: sameLength && changed.length === 1,
        sharesWord: alike > 0,
        // The dictionary has both names for the term.
        isSynonym: group.some(({ untied }) => !changed.some((word) => untied.includes(word))),
        isDefinite: group.every(({ isDefinite }) => isDefinite),
        isIntroduced: usual.some(({ hasArticle, isDefinite }) => hasArticle && !isDefinite),
        // Then the words were more likely linked wrongly than translated so.
        namesAnother: byName.get(nameKey(group[0]))!.length > group.length,
        namesAnotherUsually: byName.get(nameKey(model))!.length > usual.length,
        isSecure: group.some(isSecure),
        isSecureUsually: usual.some(isSecure),
        isInserted: alike === 1,
        sameStems: isShortForm(words.map(stem), model.words.map(stem)),
        isVariant: group.every(({ isVariant }) => isVariant),
        // The source says 所述 or 前記 at this very place.
        refersBack: group.every(({ isPart, isDefinite }) => isPart && isDefinite),
        hasManyNames: groups.length > 2,
      };
      // A part is called by a second name, which nothing else has.
      const isPlain =
        clues.isSecure &&
        clues.isSecureUsually &&
        !clues.namesAnother &&
        !clues.namesAnotherUsually &&
        clues.isDefinite &&
        same.some(({ isPart }) => isPart);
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
          isPlain,
        }),
      );
    });
  });
}

/** A name is compared with no more than so many others. */
const MOST_NAMES = 4;

const RARE = 8;

/** Two terms of the source with one English name. It is taken to belong to the term that it translates best. */
export function suspectSharedNames(placed: readonly PlacedUse[]): Suspect<SegmentFlag>[] {
  const uses = readTerms(placed);
  const byTerm = Map.groupBy(uses, termKey);
  const claim = (group: Group) => best(group, (use) => use.covered + explained(use)) + group.length / 100;
  const signOf = (group: Group) => group.find(({ sign }) => sign)?.sign;
  return [...Map.groupBy(uses, nameKey).values()].flatMap((same) => {
    const groups = [...Map.groupBy(same, termKey).values()].sort((a, b) => b.length - a.length);
    // 机构 among mentions of 送料机构 is a piece of one of them.
    const isPiece = ([{ termKey: key }]: Group, i: number) =>
      groups.slice(0, Math.min(i, MOST_NAMES)).some(([other]) => other.termKey.includes(key));
    const [usual, ...others] = groups
      .filter((group, i) => !isPiece(group, i))
      .sort((a, b) => claim(b) - claim(a));
    return others.flatMap((group) => {
      const [{ segmentId, source, target, term, name }] = group;
      const [key, usualKey] = [group[0].termKey, usual[0].termKey];
      const alike = likeness([...key], [...usualKey]);
      // In a long document, a common name is now and then paired with a word that happens to stand by it.
      const isChance = group.length * RARE <= usual.length && !group.some(({ isPart }) => isPart);
      if (alike === 1 || isChance) return [];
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
        isSecure: group.some(isSecure),
        isSecureUsually: usual.some(isSecure),
        isLone: group.length + elsewhere.length === 1,
      };
      // The name is the other term's own, and the English has nothing else for this one.
      const isPlain =
        group.every((use) => isSecure(use) && use.covered < 1 && use.termElsewhere < 1) &&
        usual.some(isSecure) &&
        elsewhere.length === 0 &&
        !clues.sameSign &&
        best(usual, explained) >= 0.5 &&
        ([group, usual].every((some) => some.some(({ isPart }) => isPart)) ||
          (clues.sameEnd && group[0].words.length > 1));
      const subject = `${term} ${english.key(name)}`;
      return {
        flag: { segmentId, rule: 'shared-name', severity: 'warning', subject, message, source, target },
        clues,
        isPlain,
      };
    });
  });
}
