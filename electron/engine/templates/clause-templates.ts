import { CLAUSE_OPENERS, LIST_GAP, POSSESSIVE_GAP } from '../languages/en/function-words.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { ClausePair } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { inRange, isEnglishContent, isSourceContent, type SlotPair, withNumbers } from './aligned-terms.ts';
import { type MinedTemplate, toTemplate, trim, whole } from './cut.ts';
import { isNumber, keyOf } from './fillers.ts';
import { countFixedLetters } from './pattern.ts';

const LEAST_CONFIDENCE = 0.7;
/** With more fixed characters than this, a clause does not come again. */
const MOST_FIXED_LETTERS = 16;
const MOST_TOKENS = 30;
const MOST_LOOSE = 2;

type Standing = 'slot' | 'linked' | 'loose';

/** Each token is in a slot, or else loose so far. Undefined where a number is in no slot. */
function fixedWords(tokens: readonly Token[], slots: readonly TokenRange[]): Standing[] | undefined {
  const standings = tokens.map((_, at) => (slots.some((slot) => inRange(slot, at)) ? 'slot' : 'loose'));
  return tokens.some((token, at) => standings[at] === 'loose' && isNumber(token)) ? undefined : standings;
}

/** Of the fixed content words. One loose noun or number is too many. */
function countContent(
  tokens: readonly Token[],
  standings: readonly Standing[],
  isContent: (token: Token) => boolean,
) {
  const counts = { words: 0, loose: 0 };
  tokens.forEach((token, at) => {
    if (standings[at] === 'slot' || !isContent(token)) return;
    counts.words++;
    if (standings[at] === 'loose')
      counts.loose += token.pos === 'noun' || token.pos === 'number' ? MOST_LOOSE + 1 : 1;
  });
  return counts;
}

/** Whether the fixed words of each side are accounted for by those of the other. */
function isSelfContained(language: SourceLanguage, clause: ClausePair, pairs: readonly SlotPair[]): boolean {
  const sourceWords = fixedWords(
    clause.source,
    pairs.map(({ source }) => source),
  );
  const targetWords =
    sourceWords &&
    fixedWords(
      clause.target,
      pairs.map(({ target }) => target),
    );
  if (!sourceWords || !targetWords) return false;
  for (const { 0: i, 1: j } of clause.links)
    if (sourceWords[i] !== 'slot' && targetWords[j] !== 'slot') sourceWords[i] = targetWords[j] = 'linked';
  const sources = countContent(clause.source, sourceWords, (token) => isSourceContent(language, token));
  const targets = countContent(clause.target, targetWords, isEnglishContent);
  return (
    sources.loose + targets.loose <= MOST_LOOSE &&
    targets.words <= Math.min(2 * sources.words, sources.words + 1) &&
    sources.words <= targets.words + 1
  );
}

/** The two as one slot, if they are a list or "the B of the A" on both sides. */
function joinPair(
  { matching, particles }: SourceLanguage,
  clause: ClausePair,
  a: SlotPair,
  b: SlotPair,
): SlotPair | undefined {
  if (a.mark !== '$' || b.mark !== '$') return;
  const gap = keyOf(clause.source, a.source.to, b.source.from);
  const source = { from: a.source.from, to: b.source.to };
  if (matching.listJoiners.has(gap) && LIST_GAP.test(keyOf(clause.target, a.target.to, b.target.from)))
    return { ...a, source, target: { from: a.target.from, to: b.target.to }, plural: true };
  if (gap === particles.possessive && POSSESSIVE_GAP.test(keyOf(clause.target, b.target.to, a.target.from)))
    return { ...b, source, target: { from: b.target.from, to: a.target.to }, definiteness: 0 };
}

/** A slot takes lists and possessives as well, so templates that differ only in those count as one. */
function joinPairs(language: SourceLanguage, clause: ClausePair, pairs: readonly SlotPair[]): SlotPair[] {
  const joined: SlotPair[] = [];
  for (const pair of pairs.toSorted((a, b) => a.source.from - b.source.from)) {
    const both = joined.length > 0 && joinPair(language, clause, joined.at(-1)!, pair);
    if (both) joined.pop();
    joined.push(both || pair);
  }
  return joined;
}

/** A list or possessive whose English is built otherwise shows how this one clause went, not how others do. */
const isIrregular = (
  { matching, particles }: SourceLanguage,
  { source, target }: ClausePair,
  pairs: readonly SlotPair[],
) =>
  pairs.slice(1).some((b, i) => {
    const a = pairs[i];
    const gap = b.mark === '$' ? keyOf(source, a.source.to, b.source.from) : '';
    const isWhole = a.source.from === whole(source).from && b.source.to === whole(source).to;
    if (gap === particles.possessive) return isWhole || keyOf(target, a.target.to, b.target.from) === 'of';
    return matching.listJoiners.has(gap) && b.source.to === whole(source).to;
  });

/** Words that tie the clause to the one before it are put back when a draft is assembled. */
function afterOpener(tokens: readonly Token[], openers: { has(key: string): boolean }): TokenRange {
  const { from, to } = whole(tokens);
  return { from: openers.has(tokens[from]?.key) ? from + 1 : from, to };
}

/** Whether a clause is sure and short enough to be tried. */
export const mayMakeTemplate = ({ source, confidence }: ClausePair) =>
  confidence >= LEAST_CONFIDENCE && source.length <= MOST_TOKENS;

/** Beyond the paper: any aligned clause, with a slot for any aligned term or number. */
export function clauseTemplates(
  language: SourceLanguage,
  clause: ClausePair,
  terms: readonly SlotPair[],
): MinedTemplate[] {
  const pairs = joinPairs(language, clause, withNumbers(clause, terms));
  if (isIrregular(language, clause, pairs) || !isSelfContained(language, clause, pairs)) return [];
  const cut = {
    source: afterOpener(clause.source, language.matching.connectives),
    target: afterOpener(clause.target, CLAUSE_OPENERS),
  };
  // Templates are kept in the singular, and their verb is made to agree when they are filled.
  if (pairs.some(({ target, plural }) => plural && target.from === cut.target.from)) return [];
  const trimmed = { source: trim(clause.source, cut.source), target: trim(clause.target, cut.target) };
  return toTemplate('clause', clause, trimmed, pairs)
    .filter(({ source }) => countFixedLetters(source) <= MOST_FIXED_LETTERS)
    .map((template) => ({ ...template, target: template.target.replace(/^(<\$1>) being /, '$1 is ') }));
}
