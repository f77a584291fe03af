import type { TemplateText } from '../../../shared/templates.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { SourceLanguage } from '../text/language.ts';
import type { ClausePair, Lesson } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import {
  alignedTerms,
  inRange,
  isEnglishContent,
  isSourceContent,
  type SlotPair,
  withFigures,
  withNumbers,
} from './aligned-terms.ts';
import { isNumber } from './fillers.ts';
import { countFixedLetters } from './pattern.ts';

export interface MinedTemplate extends TemplateText {
  kind: 'sentence' | 'opening' | 'clause';
  /** For each slot, in the source's order. */
  definiteness: number[];
}

interface Cut {
  source: TokenRange;
  target: TokenRange;
}

const LEAST_CONFIDENCE = 0.5;
/** With more fixed characters than this, a clause does not come again. */
const MOST_FIXED_LETTERS = 16;
const CLAUSE_OPENERS = new Set(['and', 'wherein', 'where', 'while']);
const isMark = ({ key }: Token) => /^[,;:.。、!?【】]$/.test(key);

function trim(tokens: readonly Token[], { from, to }: TokenRange): TokenRange {
  while (from < to && isMark(tokens[from])) from++;
  while (to > from && isMark(tokens[to - 1])) to--;
  return { from, to };
}

const whole = (tokens: readonly Token[]) => trim(tokens, { from: 0, to: tokens.length });
const within = (outer: TokenRange, inner: TokenRange) => outer.from <= inner.from && inner.to <= outer.to;

function spell(
  tokens: readonly Token[],
  range: TokenRange,
  slots: readonly (TokenRange & { name: string })[],
) {
  let text = '';
  for (let at = range.from; at < range.to;) {
    const slot = slots.find(({ from }) => from === at);
    if (text && tokens[at - 1].end < tokens[at].start) text += ' ';
    text += slot?.name ?? tokens[at].text;
    at = slot?.to ?? at + 1;
  }
  return text;
}

/** Slots are numbered in the English order. There is no template where a slot's two sides are not both in the cut. */
function toTemplate(kind: MinedTemplate['kind'], clause: ClausePair, cut: Cut, pairs: readonly SlotPair[]) {
  if (pairs.some(({ source, target }) => within(cut.source, source) !== within(cut.target, target)))
    return [];
  const slots = pairs
    .filter(({ source }) => within(cut.source, source))
    .sort((a, b) => a.target.from - b.target.from)
    .map((pair, i) => ({ ...pair, name: `<${pair.mark}${i + 1}>` }));
  const side = (name: keyof Cut) =>
    spell(
      clause[name],
      cut[name],
      slots.map((slot) => ({ ...slot[name], name: slot.name })),
    );
  const [source, target] = [
    side('source'),
    side('target').replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()),
  ];
  if (countFixedLetters(source) === 0 || countFixedLetters(target) === 0 || /\d><[$#]/.test(source))
    return [];
  const definiteness = slots.sort((a, b) => a.source.from - b.source.from).map((slot) => slot.definiteness);
  return [{ kind, source, target, definiteness }];
}

/** Takahashi et al.: the whole sentence, and what stands before its first comma, with a slot for each signed term. */
function paperTemplates(
  language: SourceLanguage,
  sentence: ClausePair,
  terms: readonly SlotPair[],
): MinedTemplate[] {
  const pairs = withFigures(
    language,
    sentence,
    terms.filter(({ signed }) => signed),
  );
  if (pairs.length === 0) return [];
  const all = { source: whole(sentence.source), target: whole(sentence.target) };
  const beforeComma = (side: keyof Cut) => {
    const isComma = ({ key }: Token, at: number) =>
      (key === ',' || (key === '、' && language.matching.clauseMarks.has(key))) &&
      !pairs.some((pair) => inRange(pair[side], at));
    return { from: all[side].from, to: sentence[side].findIndex(isComma) };
  };
  const opening = { source: beforeComma('source'), target: beforeComma('target') };
  const hasOpening = opening.source.to > 0 && opening.target.to > 0;
  return [
    ...toTemplate('sentence', sentence, all, pairs),
    ...(hasOpening ? toTemplate('opening', sentence, opening, pairs) : []),
  ].filter(({ definiteness }) => definiteness.length > 0);
}

/** Whether the fixed words of each side are accounted for by those of the other. */
function isSelfContained(language: SourceLanguage, clause: ClausePair, pairs: readonly SlotPair[]): boolean {
  const isFixed = (side: keyof Cut, at: number) => !pairs.some((pair) => inRange(pair[side], at));
  const links = clause.links.filter(([i, j]) => isFixed('source', i) && isFixed('target', j));
  const loose = (side: keyof Cut, index: 0 | 1) =>
    clause[side].filter((_, at) => isFixed(side, at) && !links.some((link) => link[index] === at));
  const source = loose('source', 0).filter((token) => isSourceContent(language, token));
  const target = loose('target', 1).filter(isEnglishContent);
  const hasNumber = (side: keyof Cut) =>
    clause[side].some((token, at) => isNumber(token) && isFixed(side, at));
  return (
    !hasNumber('source') &&
    !hasNumber('target') &&
    source.length <= 1 &&
    target.length <= 1 &&
    ![...source, ...target].some(({ pos }) => pos === 'noun')
  );
}

/** Beyond the paper: any aligned clause, with a slot for any aligned term or number. */
function clauseTemplates(
  language: SourceLanguage,
  clause: ClausePair,
  terms: readonly SlotPair[],
): MinedTemplate[] {
  const pairs = withNumbers(clause, terms);
  if (clause.confidence < LEAST_CONFIDENCE || !isSelfContained(language, clause, pairs)) return [];
  const cut = { source: whole(clause.source), target: whole(clause.target) };
  // Words that tie the clause to the one before it are put back when a draft is assembled.
  const { connectives } = language.matching;
  if (connectives.has(clause.source[cut.source.from]?.key)) cut.source.from++;
  if (CLAUSE_OPENERS.has(clause.target[cut.target.from]?.key)) cut.target.from++;
  // Templates are kept in the singular, and their verb is made to agree when they are filled.
  if (pairs.some(({ target, plural }) => plural && target.from === cut.target.from)) return [];
  const trimmed = { source: trim(clause.source, cut.source), target: trim(clause.target, cut.target) };
  return toTemplate('clause', clause, trimmed, pairs).filter(
    ({ source }) => countFixedLetters(source) <= MOST_FIXED_LETTERS,
  );
}

const shift = ({ from, to }: TokenRange, by: number) => ({ from: from + by, to: to + by });

/** Depends on the lesson alone, so that unlearning finds the same templates again. */
export function mineTemplates(
  language: SourceLanguage,
  { source, target, clauses }: Lesson,
): MinedTemplate[] {
  const templates: MinedTemplate[] = [];
  const sentence: ClausePair = { source: [], target: [], links: [], confidence: 1 };
  const sentenceTerms: SlotPair[] = [];
  for (const clause of clauses) {
    const terms = alignedTerms(language, clause);
    templates.push(...clauseTemplates(language, clause, terms));
    for (const term of terms) {
      const moved = {
        source: shift(term.source, sentence.source.length),
        target: shift(term.target, sentence.target.length),
      };
      sentenceTerms.push({ ...term, ...moved });
    }
    sentence.source.push(...clause.source);
    sentence.target.push(...clause.target);
  }
  const isComplete = (tokens: readonly Token[], text: string) =>
    tokens.reduce((length, token) => length + token.text.length, 0) >= text.replace(/\s/g, '').length;
  if (isComplete(sentence.source, source) && isComplete(sentence.target, target))
    templates.push(...paperTemplates(language, sentence, sentenceTerms));
  return templates;
}
