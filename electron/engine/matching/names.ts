import type { Span } from '../../../shared/text.ts';
import { type Grammar, type Role, sourceGrammar, type TokenRange } from '../terms/grammar.ts';
import { findNounPhrases, openRuns } from '../terms/noun-phrases.ts';
import { findPartNames } from '../terms/part-names.ts';
import { findSigns, type SignGroup } from '../terms/signs.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';

/** A noun phrase that could fill a slot. It need not be a known term. */
export interface Name extends Span, TokenRange {
  signs?: SignGroup;
  /** False for a reading that the term finders would not choose by themselves. */
  likely: boolean;
}

const LONGEST_NAME = 8;

const isBound = (role: Role | undefined) => role === 'hyphen' || role === 'ordinal';

/** The quick test that spares most clauses the search for signs. */
export const mayHaveSigns = (tokens: readonly Token[]) =>
  tokens.some(({ key, pos }) => pos === 'number' || key === '(');

const likelyName = ({ start, end, from, to }: Span & TokenRange, signs?: SignGroup): Name => ({
  start,
  end,
  from,
  to,
  signs,
  likely: true,
});

/** The names that the term finders choose, in order and never overlapping. For either side of a pair. */
export function likelyNames(grammar: Grammar, tokens: readonly Token[]): Name[] {
  const roles = grammar.roles(tokens);
  const parts = mayHaveSigns(tokens) ? findPartNames(grammar, tokens, roles) : [];
  const names = parts.map(({ name, group }) => likelyName(name, group));
  for (const phrase of findNounPhrases(grammar, tokens, roles))
    if (!parts.some(({ name, group }) => name.from < phrase.to && phrase.from < group.to))
      names.push(likelyName(phrase));
  return names.sort((a, b) => a.from - b.from);
}

/** Every reading, overlapping ones too: the words around a slot choose between them. */
export function possibleNames(language: SourceLanguage, tokens: readonly Token[]): Name[] {
  const grammar = sourceGrammar(language);
  const roles = grammar.roles(tokens);
  const signsAt = new Map(findSigns(grammar, tokens, roles).map((group) => [group.from, group]));
  const { verbParticles } = language.matching;
  const names = new Map<number, Name>();

  const isParticle = ({ key, pos }: Token) =>
    verbParticles.includes(key) || pos === 'function' || pos === 'adverb';

  function add({ from, to }: TokenRange, likely: boolean) {
    if (verbParticles.includes(tokens[from].key)) from++;
    if (from < to && !signsAt.has(to) && isParticle(tokens[to - 1])) to--;
    if (from === to || names.get(from * tokens.length + to)?.likely) return;
    const span = { start: tokens[from].start, end: tokens[to - 1].end };
    names.set(from * tokens.length + to, { ...span, from, to, signs: signsAt.get(to), likely });
  }

  for (const run of openRuns(roles)) {
    for (let from = run.from; from < run.to; from++) {
      if (roles[from] === 'hyphen' || isBound(roles[from - 1])) continue;
      for (let to = from + 1; to <= Math.min(run.to, from + LONGEST_NAME); to++) {
        const last = roles[to - 1];
        if (last === 'ambiguous' || (last === 'place' && to > from + 1)) break;
        // The segmenter takes many nouns for verbs (开口); a sign, or standing as an object, speaks for a noun.
        const isObject =
          last === 'verb' && from === run.from && to === run.to && roles[from - 1] === 'introducer';
        const isNoun = last === 'word' && tokens[to - 1].pos !== 'adjective';
        if ((isNoun || isObject || signsAt.has(to)) && roles[to] !== 'hyphen') add({ from, to }, false);
      }
    }
  }
  for (const name of likelyNames(grammar, tokens)) add(name, true);
  return [...names.values()];
}
