import { SLOT, type TemplateText } from '../../../shared/templates.ts';
import { ARTICLE_BEFORE, MODIFIER_BEFORE } from '../languages/en/determiners.ts';
import { pluralVerb, VERB_AFTER, VERB_BEFORE } from '../languages/en/verbs.ts';
import { type Replacement, rewrite, type Rewritten } from '../matching/rewrite.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { Token } from '../text/token.ts';
import { narrow } from '../text/narrow.ts';
import { type Article, type Filler, isNumber, type Phrase, type Wording } from './fillers.ts';
import { countFixedLetters, NUMBER_SLOT, slotsOf, TERM_SLOT } from './pattern.ts';

export interface UsableTemplate extends TemplateText {
  uses: number;
  /** Accepted by the user, or shipped. */
  trusted: boolean;
  /** By the user. */
  accepted?: boolean;
  /** For each slot in the source's order: under 0 where the memory prefers "a" to "the". */
  definiteness: readonly number[];
}

export interface TemplateStore {
  /** Whether any source key starts with `prefix`. */
  continues(prefix: string): boolean;
  /** Best first. */
  withKey(key: string): readonly UsableTemplate[];
  /** The English of those that the user rejected. */
  rejected?(key: string): readonly string[];
}

/** A template laid over some tokens. */
export interface Fit extends TokenRange {
  template: UsableTemplate;
  /** In the source's order. */
  fillers: Filler[];
  merit: number;
}

export interface FitSearch {
  tokens: readonly Token[];
  fillers: ReadonlyMap<number, readonly Filler[]>;
  store: TemplateStore;
  /** Whether a template may end before this token. */
  endsAt: (at: number) => boolean;
}

/** Set by judgement, as are the two limits. */
const MERIT = { trusted: 5, fixedLetter: 0.4 };
const LEAST_MERIT = 1.2;
const MOST_COST = 4.5;
/** A bound on the work for one clause, which a long list of names could multiply. */
const MOST_STEPS = 2000;

const numberFiller = (tokens: readonly Token[], from: number): Filler => ({
  from,
  to: from + 1,
  cost: 0,
  word: () => ({ text: narrow(tokens[from].text), plural: false }),
});

/** Every template that matches from the token `from` on, best first. It walks the store's keys as a trie. */
export function fitsFrom({ tokens, fillers, store, endsAt }: FitSearch, from: number): Fit[] {
  const fits: Fit[] = [];
  let steps = 0;

  function walk(at: number, key: string, taken: Filler[], cost: number): void {
    if (cost > MOST_COST || steps++ > MOST_STEPS || !store.continues(key)) return;
    if (at > from && endsAt(at)) {
      for (const template of store.withKey(key)) {
        const evidence = Math.log(1 + template.uses) + (template.trusted ? MERIT.trusted : 0);
        const merit = evidence + MERIT.fixedLetter * countFixedLetters(template.source) - cost;
        // One character, seen once, says too little about the English around it.
        if (merit > 0 && merit + cost > LEAST_MERIT)
          fits.push({ from, to: at, template, fillers: taken, merit });
      }
    }
    if (at === tokens.length) return;
    walk(at + 1, key + tokens[at].key, taken, cost);
    if (isNumber(tokens[at])) walk(at + 1, key + NUMBER_SLOT, [...taken, numberFiller(tokens, at)], cost);
    for (const filler of fillers.get(at) ?? [])
      walk(filler.to, key + TERM_SLOT, [...taken, filler], cost + filler.cost);
  }

  walk(from, '', [], 0);
  return fits.sort((a, b) => b.merit - a.merit);
}

/** The verb of the slot from `start` to `end`, if that is the subject, as it should be for `phrase`. */
function agreement(target: string, start: number, end: number, { plural }: Phrase): Replacement[] {
  const inverted = VERB_BEFORE.exec(target.slice(0, start));
  if (inverted)
    return [{ start: start - inverted[1].length - 1, end: start - 1, text: plural ? 'are' : 'is' }];
  const following = start === 0 && plural && VERB_AFTER.exec(target.slice(end));
  if (!following) return [];
  const [whole, verb] = following;
  return [{ start: end + whole.length - verb.length, end: end + whole.length, text: pluralVerb(verb) }];
}

/** The template's English with its slots filled, their articles chosen, and the verb agreeing with its subject. */
export function fill(
  { template: { source, target, definiteness }, fillers }: Fit,
  wording: Wording,
): Rewritten {
  const order = slotsOf(source);
  const replacements = [...target.matchAll(SLOT)].flatMap(({ 0: slot, 1: mark, index }) => {
    const place = order.indexOf(slot);
    const before = target.slice(0, index);
    const written = mark === '$' ? ARTICLE_BEFORE.exec(before) : null;
    let article: Article = definiteness[place] < 0 ? 'a' : 'the';
    if (written) article = written[1].toLowerCase() === 'the' ? 'the' : 'a';
    else if (MODIFIER_BEFORE.test(before)) article = 'none';
    const phrase = fillers[place].word(wording, article);
    const [start, end] = [written?.index ?? index, index + slot.length];
    return [
      { start, end, text: phrase.text },
      ...(mark === '$' ? agreement(target, start, end, phrase) : []),
    ];
  });
  return rewrite(target, replacements);
}
