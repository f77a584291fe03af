import type { TermLink } from '../../../shared/terms.ts';
import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import type { SourceLanguage } from '../languages/index.ts';
import { narrow } from '../text/narrow.ts';
import { alignTexts, joinSpans, type Step } from './differences.ts';
import {
  nounPhrases,
  numbersIn,
  originalOf,
  read,
  type MatchText,
  sameSpan,
  writtenAt,
} from './match-text.ts';
import { type NumberUse, replaceNames, replaceNumbers } from './replacements.ts';
import { afterRewriting, rewrite, type Rewritten, type Translate } from './rewrite.ts';
import { linkBySigns } from './sign-links.ts';
import { numberKey } from './symbols.ts';

export interface FoundPair {
  source: string;
  target: string;
  /** Slow, so it is asked only when a name without a sign differs. */
  linkTerms: () => readonly TermLink[];
}

export interface Repair extends Rewritten {
  /** English that still names what the query has replaced. */
  stale: Span[];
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

/** Tries the cheap ways first: no names at all, then those with a sign, and last all that can be linked. */
function align(language: SourceLanguage, { source, target, linkTerms }: FoundPair, query: MatchText) {
  function alignWith(links: readonly TermLink[], names = links.map((link) => link.source)) {
    const stored = read(language, source, names);
    return { stored, links, steps: alignTexts(stored, query) };
  }
  const plain = alignWith([]);
  if (!plain.steps.some(({ kind }) => kind === 'edit' || kind === 'number')) return plain;

  const signed = linkBySigns(language, source, target);
  const bySigns = signed.length > 0 ? alignWith(signed) : plain;
  const edits = bySigns.steps
    .filter(({ kind }) => kind === 'edit')
    .map(({ from }) => originalOf(bySigns.stored, from));
  const phrases = edits.length > 0 ? nounPhrases(language, source) : [];
  if (!phrases.some((phrase) => edits.some(({ start, end }) => start <= phrase.end && phrase.start <= end)))
    return bySigns;

  const others = linkTerms().filter(
    (link) =>
      phrases.some((phrase) => sameSpan(phrase, link.source)) &&
      !signed.some((part) => overlaps(part.source, link.source) || overlaps(part.target, link.target)),
  );
  return alignWith([...signed, ...others]);
}

/** A unit's English with the query's numbers, signs and terms put in, and what differs between the two sources. */
export function repair(
  language: SourceLanguage,
  found: FoundPair,
  query: MatchText,
  translate: Translate,
): Repair {
  const { stored, steps, links } = align(language, found, query);
  const unit = { ...found, links };
  const of = (...kinds: Step['kind'][]) => steps.filter(({ kind }) => kinds.includes(kind));

  const named = of('name').map(({ from, to }) => ({
    from: originalOf(stored, from),
    to: writtenAt(query, to),
  }));
  const changes = of('edit').map(({ from }) => originalOf(stored, from));
  const phrases = named.length > 0 && changes.length > 0 ? nounPhrases(language, found.source) : [];
  // The rest of the stored name differs too, and its English would stay beside the new name.
  const isPart = ({ from }: { from: Span }) =>
    phrases.some((phrase) => contains(phrase, from) && changes.some((change) => overlaps(phrase, change)));
  const swaps = named.filter((swap) => !isPart(swap));
  const left = links.filter(({ source }) =>
    named.some((swap) => isPart(swap) && sameSpan(swap.from, source)),
  );
  const names = replaceNames(unit, swaps, translate);
  const uses = numbersIn(stored.text)
    .filter((number) => !of('name').some(({ from }) => contains(from, number)))
    .map((number): NumberUse => {
      const step = of('number').find(({ from }) => sameSpan(from, number));
      const wanted = step && narrow(writtenAt(query, step.to)).replace(/、 ?/g, ', ');
      return { span: originalOf(stored, number), old: numberKey(textAt(stored.text, number)), wanted };
    });
  const numbers = replaceNumbers(unit, uses, names);

  const respelled = of('same').filter(({ from, to }) => writtenAt(stored, from) !== writtenAt(query, to));
  const changed = of('edit', 'mark', 'name', 'number');
  // Two scripts differ in every third character: that is worth showing only where nothing else does.
  const shown = changed.length > 0 ? changed : respelled;
  const replacements = [...names, ...numbers.replacements];
  const rewritten = rewrite(unit.target, replacements);
  return {
    ...rewritten,
    stale: left.map(({ target }) => afterRewriting(target, replacements, rewritten)),
    sourceChanges: joinSpans(shown.map(({ from }) => originalOf(stored, from))),
    queryChanges: joinSpans(shown.map(({ to }) => originalOf(query, to))),
    kept:
      of('same').filter(({ from }) => /[\p{L}\d]/u.test(stored.text[from.start])).length +
      of('name', 'number').length,
    edits: of('edit').length + numbers.missed + left.length,
    swappedNames: swaps.length,
    swappedNumbers: of('number').length - numbers.missed,
    otherForm: respelled.length + of('mark').length > 0,
  };
}
