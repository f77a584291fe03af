import type { TermLink } from '../../../shared/terms.ts';
import { overlaps, type Span, textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { findInEnglish } from './concordance.ts';
import { numbersIn, sameSpan } from './match-text.ts';
import { type Replacement, termLike, type Translate } from './rewrite.ts';
import { numberKey } from './symbols.ts';
import { swapOrdinal, wholeName } from './whole-names.ts';

export interface LinkedUnit {
  source: string;
  target: string;
  links: readonly TermLink[];
}

/** The English of each swapped name: where it is linked, and wherever else it stands unlinked if all its uses agree. */
export function replaceNames(
  unit: LinkedUnit,
  swaps: readonly { from: Span; to: string }[],
  translate: Translate,
): Replacement[] {
  const { links } = unit;
  const replacements: Replacement[] = [];
  const swapOf = (link: TermLink) => swaps.find(({ from }) => sameSpan(from, link.source))?.to;
  for (const link of links) {
    const name = swapOf(link);
    if (name === undefined) continue;
    const oldName = textAt(unit.source, link.source);
    const swappedUses = swaps.filter(({ from, to }) => to === name && textAt(unit.source, from) === oldName);
    const linkedUses = links.filter(({ source }) => textAt(unit.source, source) === oldName);
    const whole = wholeName(unit.target, link.target, translate(oldName) ?? '');
    const others = links.filter((other) => other !== link);
    const own = others.some(({ target }) => overlaps(target, whole)) ? link.target : whole;
    const echoes =
      swappedUses.length === linkedUses.length ? findInEnglish(unit.target, textAt(unit.target, own)) : [];
    const unlinked = echoes.filter((echo) => !links.some(({ target }) => overlaps(target, echo)));
    for (const span of [own, ...unlinked]) {
      if (replacements.some((other) => overlaps(other, span))) continue;
      replacements.push(
        swapOrdinal(unit.target, span, oldName, name) ?? {
          ...span,
          text: termLike(textAt(unit.target, span), name, translate),
        },
      );
    }
  }
  return replacements;
}

export interface NumberUse {
  /** In the unit's source. */
  span: Span;
  /** Its key. */
  old: string;
  /** As the English should have it; undefined where it stays. */
  wanted?: string;
}

/** The English numbers that stand for one use of a number, where the source has it several times to different ends. */
function placesOf(
  use: NumberUse,
  uses: readonly NumberUse[],
  places: readonly Span[],
  links: readonly TermLink[],
) {
  const follows = (name: Span, number: Span) => number.start >= name.end && number.start <= name.end + 2;
  const signPlace = ({ span }: NumberUse) => {
    const link = links.find(({ source }) => follows(source, span));
    return link && places.find((place) => follows(link.target, place));
  };
  const own = signPlace(use);
  if (own) return [own];
  const looseUses = uses.filter((other) => !signPlace(other));
  const loosePlaces = places.filter((place) => !uses.some((other) => signPlace(other) === place));
  return looseUses.length === loosePlaces.length ? [loosePlaces[looseUses.indexOf(use)]] : [];
}

export function replaceNumbers(unit: LinkedUnit, uses: readonly NumberUse[], taken: readonly Span[]) {
  const folded = english.fold(unit.target);
  const numbers = numbersIn(folded.text)
    .map((number) => ({
      key: numberKey(textAt(folded.text, number)),
      ...folded.original(number.start, number.end),
    }))
    .filter((number) => !taken.some((span) => overlaps(span, number)));
  const replacements = new Map<number, Replacement>();
  let missed = 0;
  for (const use of uses) {
    if (use.wanted === undefined) continue;
    let text = use.wanted;
    let places: Span[] = numbers.filter(({ key }) => key === use.old);
    if (places.length === 0 && /[a-z]$/.test(use.old) && text.toLowerCase().at(-1) === use.old.at(-1)) {
      // English sets a unit apart: 5V, 5 V.
      places = numbers.filter(({ key }) => key === use.old.slice(0, -1));
      text = text.slice(0, -1);
    }
    const alike = uses.filter(({ old }) => old === use.old);
    if (alike.some(({ wanted }) => wanted !== use.wanted)) places = placesOf(use, alike, places, unit.links);
    if (places.length === 0) missed++;
    for (const { start, end } of places) replacements.set(start, { start, end, text });
  }
  return { replacements: [...replacements.values()], missed };
}
