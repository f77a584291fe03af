import { textAt } from '../../../../shared/text.ts';
import { NAME_OPENERS } from '../../languages/en/determiners.ts';
import {
  englishGrammar,
  type Grammar,
  type Role,
  sourceGrammar,
  type TokenRange,
} from '../../terms/grammar.ts';
import { findNounPhrases } from '../../terms/noun-phrases.ts';
import { findPartNames } from '../../terms/part-names.ts';
import { type LinkedWords, partnersOf, type Side, spanOver, touching, type Word } from './linked-words.ts';
import { markAt, nearness } from './marks.ts';
import { possiblePairs } from './pair-marks.ts';
import type { TermUse } from './term-use.ts';
import { stemsOf, withVariants } from './variants.ts';

interface Phrase extends TokenRange {
  words: Word[];
  sign?: string;
}

/** `isVerb` ends a phrase where the grammar alone would read on. */
function phrasesOf(
  grammar: Grammar,
  { words }: Side,
  isVerb: (i: number, roles: Role[]) => boolean,
): Phrase[] {
  const roles = grammar.roles(words).map((role, i, all) => (isVerb(i, all) ? 'break' : role));
  const parts = findPartNames(grammar, words).map(({ name, group }) => ({
    ...name,
    sign: group.signs[0].sign,
  }));
  const others = findNounPhrases(grammar, words, roles).filter(
    (phrase) => touching(parts, phrase).length === 0,
  );
  return [...parts, ...others].map((phrase) => ({ ...phrase, words: words.slice(phrase.from, phrase.to) }));
}

/** The words of a phrase, less those at its ends that translate something outside its partner. */
function trimmed({ words }: Phrase, partner: Phrase): Word[] {
  // Where no word is tied to the partner, the links have all gone to other mentions of the same words.
  if (!words.some((word) => partner.words.some((other) => word.ties.get(other)?.strength))) return words;
  const belongs = (word: Word) =>
    word.key !== '-' &&
    (word.isContent || word.pos !== 'function') &&
    (word.pos === 'affix' ||
      partner.words.some((other) => word.ties.get(other)?.strength) ||
      !partnersOf(word).some(([other, { strength }]) => strength > 0 && other.isContent));
  return words.slice(Math.max(0, words.findIndex(belongs)), words.findLastIndex(belongs) + 1);
}

const LONGEST_NAME = 10;
const LEAST_NEAR = 0.4;
/** In names. Japanese and English put them in very different orders. */
const REACH = 10;

const markOf = (side: Side, phrase: Phrase) => [phrase, markAt(side, spanOver(phrase.words), '')] as const;

/** The noun phrases of the two texts that are each other's best partners, by word links and reference signs. */
export function findTermUses({ language, source, target }: LinkedWords): TermUse[] {
  const grammar = sourceGrammar(language);
  const isName = ({ words }: Phrase) => words.length <= LONGEST_NAME;
  // The tagger takes many a verb for a plural: "the unit outputs a voltage".
  const takesObject = (i: number) =>
    target.words[i].key.endsWith('s') && NAME_OPENERS.has(target.words[i + 1]?.key);
  const names = phrasesOf(englishGrammar, target, takesObject).filter(isName);
  const nameOf = new Map(names.flatMap((name) => name.words.map((word) => [word, name])));
  const isPredicate = (i: number, roles: Role[]) =>
    (roles[i] === 'relation' || roles[i] === 'verb') &&
    roles[i - 1] === 'word' &&
    !partnersOf(source.words[i]).some(([partner]) => nameOf.has(partner));
  const terms = phrasesOf(grammar, source, isPredicate).filter(isName);
  const [termsBySign, namesBySign] = [terms, names].map((all) => Map.groupBy(all, ({ sign }) => sign));
  const mention = new Map([...termsBySign.values()].flatMap((same) => same.map((term, i) => [term, i])));
  const offers = terms.flatMap((term) => {
    const votes = new Map<Phrase, number>();
    const vote = (name: Phrase | undefined, weight: number) =>
      name &&
      (!term.sign || !name.sign || term.sign === name.sign) &&
      votes.set(name, (votes.get(name) ?? 0) + weight);
    for (const word of term.words)
      for (const [partner, { strength }] of partnersOf(word))
        vote(nameOf.get(partner), strength > 0 ? 1 : 0.4);
    if (term.sign) vote(namesBySign.get(term.sign)?.[mention.get(term)!], 1.5);
    return [...votes].map(([name, weight]) => ({ term, name, weight }));
  });
  // A name that was changed has no links left, but the words around it have.
  const marks = new Map([
    ...terms.map((term) => markOf(source, term)),
    ...names.map((name) => markOf(target, name)),
  ]);
  const phrases = new Map([...marks].map(([phrase, mark]) => [mark, phrase]));
  const isNamed = (name: Phrase) => NAME_OPENERS.has(target.words[name.from - 1]?.key);
  const inOrder = (some: Phrase[]) => some.map((each) => marks.get(each)!).sort((a, b) => a.start - b.start);
  for (const pair of possiblePairs(inOrder(terms), inOrder(names.filter(isNamed)), 'around', REACH)) {
    const [term, name] = [phrases.get(pair.source)!, phrases.get(pair.target)!];
    if (pair.near >= LEAST_NEAR && term.sign === name.sign) offers.push({ term, name, weight: pair.near });
  }
  const taken = new Set<Phrase>();
  const uses: TermUse[] = [];
  for (const { term, name, weight } of offers.sort((a, b) => b.weight - a.weight)) {
    if (taken.has(term) || taken.has(name)) continue;
    taken.add(term).add(name);
    const sharesSign = term.sign !== undefined && term.sign === name.sign;
    const [termWords, nameWords] = sharesSign
      ? [term.words, name.words]
      : [trimmed(term, name), trimmed(name, term)];
    const isPart =
      term.sign !== undefined || language.determiners.backReferences.has(source.words[term.from - 1]?.key);
    if (termWords.length === 0 || nameWords.length === 0) continue;
    const places = { source: spanOver(termWords), target: spanOver(nameWords) };
    if (places.source.end - places.source.start < 2) continue;
    uses.push({
      ...places,
      term: textAt(source.text, places.source),
      termKey: grammar.key(termWords),
      name: textAt(target.text, places.target),
      stems: stemsOf(nameWords),
      isPart,
      sign: sharesSign ? term.sign : undefined,
      isWhole:
        (sharesSign || isNamed(name)) &&
        termWords.length === term.words.length &&
        nameWords.length === name.words.length,
      support: Math.min(1, weight / Math.max(termWords.length, nameWords.length)),
      isTied:
        termWords.filter(({ ties }) => nameWords.some((word) => ties.get(word)?.strength)).length >
        termWords.length / 2,
      placed: nearness(markAt(source, places.source, ''), markAt(target, places.target, ''), 'around'),
    });
  }
  return withVariants(
    { language, source, target },
    uses.sort((a, b) => a.target.start - b.target.start),
  );
}
