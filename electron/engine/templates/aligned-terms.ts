import { PLAIN_DETERMINERS, QUANTIFIERS } from '../languages/en/determiners.ts';
import { likelyNames, type Name } from '../matching/names.ts';
import { isPlural } from '../languages/en/number.ts';
import { englishGrammar, sourceGrammar, type TokenRange } from '../terms/grammar.ts';
import { pairBySigns } from '../terms/pair-by-signs.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { ClausePair, WordLink } from '../text/lesson.ts';
import type { Token } from '../text/token.ts';
import { figureRanges, isNumber, wordsBefore } from './fillers.ts';

/** Tokens of the two sides that translate each other, and that a template makes a slot of. */
export interface SlotPair {
  mark: '$' | '#';
  source: TokenRange;
  target: TokenRange;
  /** Whether a sign or figure number proves the pair. */
  signed: boolean;
  plural: boolean;
  /** Where the source has no determiner: 1 for "the", -1 for "a". Otherwise 0. */
  definiteness: number;
}

export const inRange = ({ from, to }: TokenRange, at: number) => from <= at && at < to;
export const isEnglishContent = ({ key, pos }: Token) => pos !== 'punctuation' && !english.isStopWord(key);
export const isSourceContent = (language: SourceLanguage, { key, pos }: Token) =>
  pos !== 'punctuation' && pos !== 'function' && !language.isStopWord(key);

/** The English name that holds all that the source name is linked to, and whose words are linked to nothing else. */
function linkedName(strong: readonly WordLink[], name: Name, among: readonly Name[]) {
  const own = strong.filter((link) => inRange(name, link[0]));
  if (own.length === 0) return undefined;
  return among.find(
    (other) =>
      !other.signs &&
      own.every((link) => inRange(other, link[1])) &&
      strong.every((link) => !inRange(other, link[1]) || inRange(name, link[0])),
  );
}

function termPair(
  language: SourceLanguage,
  clause: ClausePair,
  name: Name,
  partner: Name,
): SlotPair | undefined {
  const [determiner] = wordsBefore(language.determiners.english, clause.source, name.from);
  const counted = determiner && determiner.value.english !== 'the' && determiner.value.english !== 'a';
  const [article] = wordsBefore(counted ? QUANTIFIERS : PLAIN_DETERMINERS, clause.target, partner.from);
  if (counted && !article) return;
  return {
    mark: '$',
    source: { from: determiner?.from ?? name.from, to: name.signs?.to ?? name.to },
    target: { from: article?.from ?? partner.from, to: partner.signs?.to ?? partner.to },
    signed: name.signs !== undefined,
    plural: isPlural(clause.target[partner.to - 1].key),
    definiteness: determiner || !article ? 0 : article.value.startsWith('a') ? -1 : 1,
  };
}

const overlap = (a: TokenRange, b: TokenRange) => a.from < b.to && b.from < a.to;

/** Adds `pair` unless it overlaps one that is there. */
function addPair(pairs: SlotPair[], pair: SlotPair | undefined): void {
  if (
    pair &&
    !pairs.some(({ source, target }) => overlap(source, pair.source) || overlap(target, pair.target))
  )
    pairs.push(pair);
}

/** Names paired by their signs, and the others by their word links. */
export function alignedTerms(language: SourceLanguage, clause: ClausePair): SlotPair[] {
  const pairs: SlotPair[] = [];
  const { source, target, links } = clause;
  const names = likelyNames(sourceGrammar(language), source).filter(
    ({ from }) => !language.matching.verbParticles.includes(source[from].key),
  );
  const free = names.length > 0 ? likelyNames(englishGrammar, target) : [];
  const strong = links.filter(
    ({ 0: i, 1: j }) => isSourceContent(language, source[i]) && isEnglishContent(target[j]),
  );
  const signed = pairBySigns(names, free, ({ signs }) => signs);
  for (const name of names) {
    const partner = name.signs ? signed.get(name) : linkedName(strong, name, free);
    if (!partner || !free.includes(partner)) continue;
    free.splice(free.indexOf(partner), 1);
    addPair(pairs, termPair(language, clause, name, partner));
  }
  return pairs;
}

const plainPair = (mark: SlotPair['mark'], source: TokenRange, target: TokenRange): SlotPair => ({
  mark,
  source,
  target,
  signed: true,
  plural: false,
  definiteness: 0,
});

/** The pairs with the figures added: 図2 and FIG. 2. */
export function withFigures(
  language: SourceLanguage,
  { source, target }: ClausePair,
  terms: readonly SlotPair[],
) {
  const pairs = [...terms];
  for (const figure of figureRanges(language, source)) {
    target.forEach(({ key }, from) => {
      const number = target[from + 1]?.key === '.' ? from + 2 : from + 1;
      if (/^fig(?:ure)?$/.test(key) && target[number]?.key === source[figure.to - 1].key)
        addPair(pairs, plainPair('$', figure, { from, to: number + 1 }));
    });
  }
  return pairs;
}

/** The pairs with the other numbers added. */
export function withNumbers({ source, target }: ClausePair, terms: readonly SlotPair[]): SlotPair[] {
  const pairs = [...terms];
  source.forEach((number, i) => {
    if (!isNumber(number)) return;
    target.forEach(({ key }, j) => {
      if (key === number.key) addPair(pairs, plainPair('#', { from: i, to: i + 1 }, { from: j, to: j + 1 }));
    });
  });
  return pairs;
}
