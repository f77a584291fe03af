import type { SegmentFlag } from '../../../shared/checks.ts';
import { msg } from '../../../shared/message.ts';
import {
  BEFORE_OWNER,
  BEFORE_PLACE,
  INHERENT,
  NEEDS_NO_ANTECEDENT,
  PICKS_ONE_OUT,
  RUNS_ON,
} from '../languages/en/claims.ts';
import { BACK_REFERENCES, NAME_OPENERS } from '../languages/en/determiners.ts';
import { LIST_GAP } from '../languages/en/function-words.ts';
import { englishGrammar, sourceGrammar } from '../terms/grammar.ts';
import { findNounPhrases } from '../terms/noun-phrases.ts';
import { english } from '../languages/en/index.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';
import { remember } from '../remember.ts';
import { stem } from '../words/stem.ts';
import { firstOfEach } from './pair.ts';
import type { Claim } from './sections.ts';

/** The English that a source term may have. */
export type Translations = (source: string) => readonly string[];

/** "first and second electrodes" introduces "the first electrode". */
const WORDS_APART = 4;

const LONGEST_NAME = 12;

/** The words of an English text, and the noun phrases in it that follow "the" or "said". */
const readEnglish = remember((text) => {
  const tokens = english.tokenize(text).filter(({ key }) => key !== '-');
  const roles = englishGrammar.roles(tokens);
  const isNoun = (i: number) => roles[i] === 'word' && tokens[i].pos === 'noun';
  const references = tokens.flatMap(({ key }, article) => {
    if (!BACK_REFERENCES.has(key)) return [];
    let to = article + 1;
    const mayGoOn = () => to <= article + LONGEST_NAME;
    // Any word belongs to the phrase before its first noun. The tagger takes many a noun for a verb, and the reverse.
    while (mayGoOn() && ['ordinal', 'verb', 'word', 'relation'].includes(roles[to]) && !isNoun(to)) to++;
    while (mayGoOn() && isNoun(to)) to++;
    const takesObject = to > article + 2 && NAME_OPENERS.has(tokens[to]?.key);
    if (takesObject) to--;
    if (to === article + 1 || roles[to - 1] === 'ordinal') return [];
    const [head, next] = [english.singular(tokens[to - 1].key), tokens[to]?.key];
    const isExempt =
      NEEDS_NO_ANTECEDENT.test(head) ||
      PICKS_ONE_OUT.test(tokens[article + 1].key) ||
      (INHERENT.test(head) && BEFORE_PLACE.test(next));
    // "the skin of the user" is told by its owner, where "said" or an ordinal would point back.
    const hasOwner = BEFORE_OWNER.test(next) && key === 'the' && roles[article + 1] !== 'ordinal';
    return isExempt ? [] : [{ article, to, hasOwner }];
  });
  return { tokens, words: tokens.map(({ key }) => english.singular(key)), references };
}, 2000);

/** The English so far, with where each word stands. */
class EarlierWords {
  readonly #words: string[] = [];
  /** By two words in a row, so that a common word has no long list. */
  readonly #pairs = new Map<string, number[]>();
  readonly #stems = new Set<string>();
  readonly #singles = new Set<string>();

  add(words: readonly string[]): void {
    for (const word of words) {
      const at = this.#words.push(word) - 1;
      this.#singles.add(word);
      this.#stems.add(stem(word));
      for (const gap of [0, 1, 2, WORDS_APART]) {
        const from = at - 1 - gap;
        if (from < 0 || (gap > 0 && !LIST_GAP.test(this.#words[from + 1]))) continue;
        const pair = `${this.#words[from]} ${word}`;
        if (!this.#pairs.get(pair)?.push(at)) this.#pairs.set(pair, [at]);
      }
    }
  }

  #has([first, ...rest]: readonly string[]): boolean {
    if (rest.length === 0) return this.#singles.has(first);
    const places = this.#pairs.get(`${first} ${rest[0]}`) ?? [];
    return places.some((at) => rest.every((word, i) => this.#words[at + i] === word));
  }

  /** Where a name ends is a guess: it may run on into a verb ("the sensor signals", "the unit detecting"). */
  introduce(name: readonly string[], written: readonly Token[]): boolean {
    const endsAt = (length: number) =>
      length === name.length || name[length] !== written[length].key || RUNS_ON.test(name[length]);
    // "the identified string", after "identify".
    const isResult = name.length > 1 && written[0].key.endsWith('ed') && this.#stems.has(stem(name[0]));
    return isResult || name.some((_, i) => endsAt(i + 1) && this.#has(name.slice(0, i + 1)));
  }
}

/** The names that follow 所述 or 前記 in `source`, and whether anything before has each. */
function backReferences(language: SourceLanguage, earlier: string, source: string) {
  const tokens = language.tokenize(source);
  const pointsBack = (token?: Token) => token && language.determiners.backReferences.has(token.key);
  const grammar = sourceGrammar(language);
  const roles = grammar.roles(tokens);
  const [before, folded] = [language.key(earlier), language.fold(source)];
  const firstUse = remember((opening) => {
    if (before.includes(opening)) return -1;
    const at = folded.text.indexOf(opening);
    return folded.original(at, at + 1).start;
  });
  return findNounPhrases(grammar, tokens, roles)
    .filter(({ from }) => pointsBack(tokens[from - 1]))
    .map(({ from, to, start, end }) => {
      // Where the phrase ends is a guess, so only its first word counts, with its ordinal.
      const first = tokens
        .slice(from, to)
        .find((_, i) => roles[from + i] !== 'ordinal' && roles[from + i] !== 'hyphen');
      const opening = language.key(source.slice(start, first?.end ?? end));
      return { term: source.slice(start, end), isIntroduced: firstUse(opening) < start };
    });
}

/** The source's back references by the last words of their English; '' for those whose English is not known. */
function byEnglishHead(references: ReturnType<typeof backReferences>, translations: Translations) {
  const heads = firstOfEach(references, ({ term }) => term).flatMap((reference) => {
    const words = translations(reference.term).flatMap((each) => english.key(each).split(' ').slice(-1));
    return (words.length > 0 ? words : ['']).map((head) => ({ ...reference, head }));
  });
  return Map.groupBy(heads, ({ head }) => head);
}

/** "the X" with no earlier "a X", in the claim or in those that it depends on. */
export function checkAntecedents(
  language: SourceLanguage,
  claim: Claim,
  ancestors: readonly Claim[],
  translations: Translations,
): SegmentFlag[] {
  const before = ancestors.flatMap(({ segments }) => segments);
  const earlier = new EarlierWords();
  for (const { target } of before) earlier.add(readEnglish(target).words);
  const flags: SegmentFlag[] = [];
  for (const segment of claim.segments) {
    if (!segment.target.trim()) break;
    const { tokens, words, references } = readEnglish(segment.target);
    let inSource: ReturnType<typeof byEnglishHead> | undefined;
    let read = 0;
    for (const { article, to, hasOwner } of references) {
      earlier.add(words.slice(read, (read = article)));
      const name = words.slice(article + 1, to);
      if (earlier.introduce(name, tokens.slice(article + 1, to))) continue;
      inSource ??= byEnglishHead(
        backReferences(language, before.map((each) => each.source).join(''), segment.source),
        translations,
      );
      const pointing = inSource.get(name.at(-1)!);
      if (hasOwner && !pointing) continue;
      const source = (pointing ?? inSource.get(''))?.find(({ isIntroduced }) => !isIntroduced)?.term;
      const target = { start: tokens[article].start, end: tokens[to - 1].end };
      const phrase = segment.target.slice(target.start, target.end);
      const message = source
        ? msg('Already in the source: “{phrase}” ({source}) has no antecedent.', { phrase, source })
        : msg('“{phrase}” has no antecedent.', { phrase });
      flags.push({
        segmentId: segment.id,
        rule: 'claim-antecedent',
        severity: 'warning',
        subject: name.join(' '),
        target,
        message,
      });
    }
    earlier.add(words.slice(read));
    before.push(segment);
  }
  return flags;
}
