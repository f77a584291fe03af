import type { TermLink } from '../../../shared/terms.ts';
import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import { english } from '../text/english.ts';
import type { FoldedText } from '../text/fold.ts';
import type { SourceLanguage } from '../text/language.ts';
import { findInEnglish } from './concordance.ts';
import { alignTexts, type Comparand, joinSpans, type Step, type Variable } from './differences.ts';
import { possibleNames } from './names.ts';
import { type Replacement, rewrite, type Rewritten, termLike, type Translate } from './rewrite.ts';
import { NUMBER } from './symbols.ts';

/** A source segment with all in it that could be swapped. */
export interface Reading extends Comparand {
  source: string;
  folded: FoldedText;
}

export interface LinkedUnit {
  source: string;
  target: string;
  /** Asked for only when the sources differ in words. */
  links(): readonly TermLink[];
}

export interface Repair extends Rewritten {
  sourceChanges: Span[];
  queryChanges: Span[];
  /** Characters that are the same, each swapped name and number counting as one. */
  kept: number;
  /** Characters and numbers that differ and were not repaired. */
  edits: number;
  swappedNames: number;
  swappedNumbers: number;
  /** Whether script, width or punctuation differ. */
  otherForm: boolean;
}

const numbersIn = (folded: string): Variable[] =>
  Array.from(folded.matchAll(NUMBER), ({ 0: number, index }) => ({
    kind: 'number',
    start: index,
    end: index + number.length,
  }));

const originalOf = ({ folded }: Reading, { start, end }: Span) => folded.original(start, end);
const writtenAt = (reading: Reading, span: Span) => textAt(reading.source, originalOf(reading, span));

/** `names` are spans of `source`. */
function read(language: SourceLanguage, source: string, names: readonly Span[]): Reading {
  const folded = language.fold(source);
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  for (let i = 0; i < folded.text.length; i++) {
    const { start, end } = folded.original(i, i + 1);
    if (!starts.has(start)) starts.set(start, i);
    ends.set(end, i + 1);
  }
  const variables = names
    .filter(({ start, end }) => starts.has(start) && ends.has(end))
    .map(({ start, end }): Variable => ({ kind: 'name', start: starts.get(start)!, end: ends.get(end)! }));
  return { source, folded, text: folded.text, variables: [...variables, ...numbersIn(folded.text)] };
}

const nounPhrases = (language: SourceLanguage, source: string) =>
  possibleNames(language, language.tokenize(source));

export const readQuery = (language: SourceLanguage, source: string) =>
  read(language, source, nounPhrases(language, source));

const sameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

/** The English of each swapped name: where it is linked, and wherever else it stands unlinked if all its uses agree. */
function replaceNames(
  unit: LinkedUnit,
  links: readonly TermLink[],
  swaps: readonly { from: Span; to: string }[],
  translate: Translate,
): Replacement[] {
  const replacements: Replacement[] = [];
  const swapOf = (link: TermLink) => swaps.find(({ from }) => sameSpan(from, link.source))?.to;
  for (const link of links) {
    const name = swapOf(link);
    if (name === undefined) continue;
    const oldName = textAt(unit.source, link.source);
    const swappedUses = swaps.filter(({ from, to }) => to === name && textAt(unit.source, from) === oldName);
    const linkedUses = links.filter(({ source }) => textAt(unit.source, source) === oldName);
    const echoes =
      swappedUses.length === linkedUses.length
        ? findInEnglish(unit.target, textAt(unit.target, link.target))
        : [];
    const unlinked = echoes.filter((echo) => !links.some(({ target }) => overlaps(target, echo)));
    for (const span of [link.target, ...unlinked]) {
      if (replacements.some((other) => overlaps(other, span))) continue;
      replacements.push({ ...span, text: termLike(textAt(unit.target, span), name, translate) });
    }
  }
  return replacements;
}

interface NumberUse {
  /** In the unit's source. */
  span: Span;
  /** Folded. */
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

function replaceNumbers(unit: LinkedUnit, uses: readonly NumberUse[], taken: readonly Span[]) {
  const folded = english.fold(unit.target);
  const numbers = numbersIn(folded.text)
    .map((number) => ({ key: textAt(folded.text, number), ...folded.original(number.start, number.end) }))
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
    if (alike.some(({ wanted }) => wanted !== use.wanted))
      places = placesOf(use, alike, places, unit.links());
    if (places.length === 0) missed++;
    for (const { start, end } of places) replacements.set(start, { start, end, text });
  }
  return { replacements: [...replacements.values()], missed };
}

function align(language: SourceLanguage, unit: LinkedUnit, query: Reading) {
  const plain = read(language, unit.source, []);
  const steps = alignTexts(plain, query);
  if (!steps.some(({ kind }) => kind === 'edit' || kind === 'number')) return { stored: plain, steps };
  const phrases = nounPhrases(language, unit.source);
  const names = unit
    .links()
    .flatMap(({ source }) => (phrases.some((span) => sameSpan(span, source)) ? [source] : []));
  const stored = read(language, unit.source, names);
  return { stored, steps: alignTexts(stored, query) };
}

/** A unit's English with the query's numbers, signs and terms put in, and what differs between the two sources. */
export function repair(
  language: SourceLanguage,
  unit: LinkedUnit,
  query: Reading,
  translate: Translate,
): Repair {
  const { stored, steps } = align(language, unit, query);
  const of = (...kinds: Step['kind'][]) => steps.filter(({ kind }) => kinds.includes(kind));

  const swaps = of('name').map(({ from, to }) => ({
    from: originalOf(stored, from),
    to: writtenAt(query, to),
  }));
  const names = swaps.length > 0 ? replaceNames(unit, unit.links(), swaps, translate) : [];
  const uses = numbersIn(stored.text)
    .filter((number) => !of('name').some(({ from }) => contains(from, number)))
    .map((number): NumberUse => {
      const step = of('number').find(({ from }) => sameSpan(from, number));
      const wanted = step && writtenAt(query, step.to).normalize('NFKC');
      return { span: originalOf(stored, number), old: textAt(stored.text, number), wanted };
    });
  const numbers = replaceNumbers(unit, uses, names);

  const respelled = of('same').filter(({ from, to }) => writtenAt(stored, from) !== writtenAt(query, to));
  const changed = of('edit', 'mark', 'name', 'number');
  // Two scripts differ in every third character: that is worth showing only where nothing else does.
  const shown = changed.length > 0 ? changed : respelled;
  return {
    ...rewrite(unit.target, [...names, ...numbers.replacements]),
    sourceChanges: joinSpans(shown.map(({ from }) => originalOf(stored, from))),
    queryChanges: joinSpans(shown.map(({ to }) => originalOf(query, to))),
    kept:
      of('same').filter(({ from }) => /[\p{L}\d]/u.test(stored.text[from.start])).length +
      of('name', 'number').length,
    edits: of('edit').length + numbers.missed,
    swappedNames: swaps.length,
    swappedNumbers: of('number').length - numbers.missed,
    otherForm: respelled.length + of('mark').length > 0,
  };
}
