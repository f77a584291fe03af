import type { TermHit, TermLink } from '../../../shared/terms.ts';
import { contains, overlaps, type Span } from '../../../shared/text.ts';
import { readMinedClause } from './mined-clause.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';
import { type Proposal, TermProposer } from './term-proposals.ts';
import type { DraftLink } from '../words/word-linker.ts';

export interface Draft {
  source: string;
  target: string;
  tokens: { source: Token[]; target: Token[] };
  links: readonly DraftLink[];
  /** Every stored term in the source; they may overlap. */
  known: readonly TermHit[];
  /** The English keys that the source text in `span` must never be linked to. */
  barred(span: Span): ReadonlySet<string>;
}

const length = ({ start, end }: Span) => end - start;
const collide = (a: TermLink, b: TermLink) => overlaps(a.source, b.source) || overlaps(a.target, b.target);

/** 上壳体 / upper casing keeps the approved 壳体 / casing together. */
const extendsPair = (outer: TermLink, inner: TermLink) =>
  length(outer.source) > length(inner.source) &&
  contains(outer.source, inner.source) &&
  contains(outer.target, inner.target);

const bestFirst = (a: Proposal, b: Proposal) =>
  Number(b.sharesSign) - Number(a.sharesSign) ||
  Math.sign(b.support) - Math.sign(a.support) ||
  length(b.source) - length(a.source) ||
  b.support - a.support;

function withoutCollisions(proposals: readonly Proposal[]): Proposal[] {
  const chosen: Proposal[] = [];
  for (const proposal of proposals)
    if (!chosen.some((other) => collide(other, proposal))) chosen.push(proposal);
  return chosen;
}

/** Pairs whole terms of the source with their English, in source order and never overlapping. */
export function pairTerms(language: SourceLanguage, draft: Draft): TermLink[] {
  const { source, target, tokens, links } = draft;
  if (tokens.source.length === 0 || tokens.target.length === 0) return [];
  const clause = { ...tokens, links: links.map(({ link }) => link), confidence: 1 };
  const lesson = { id: 0, source, target, isTitle: false, clauses: [clause] };
  const proposer = new TermProposer(
    language.words,
    readMinedClause(language, { translations: () => undefined }, lesson, clause),
    links,
  );
  const proposals = [
    ...draft.known.flatMap((hit) => proposer.known(hit)),
    ...proposer.bySigns(),
    ...proposer.byWordLinks(),
  ]
    .filter((proposal) => !draft.barred(proposal.source).has(proposal.targetKey))
    .sort(bestFirst);
  const forced = withoutCollisions(proposals.filter(({ isApproved }) => isApproved));
  const allowed = proposals.filter((proposal) =>
    forced.every((pair) => pair === proposal || !collide(proposal, pair) || extendsPair(proposal, pair)),
  );
  return withoutCollisions(allowed)
    .map(({ source, target }) => ({ source, target }))
    .sort((a, b) => a.source.start - b.source.start);
}
