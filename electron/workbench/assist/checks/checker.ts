import type { CheckSettings, Flag, SegmentFlag } from '../../../../shared/checks.ts';
import { contains, overlaps, type Span } from '../../../../shared/text.ts';
import { checkAbstract } from '../../../engine/checks/abstract.ts';
import { checkClaims } from '../../../engine/checks/claims.ts';
import {
  checkEmpty,
  checkRepeats,
  checkSignNames,
  checkUneditedMatches,
} from '../../../engine/checks/consistency.ts';
import { linkWords } from '../../../engine/checks/meaning/linked-words.ts';
import { MEANING_CHECKS } from '../../../engine/checks/meaning/index.ts';
import { likely } from '../../../engine/checks/meaning/suspects.ts';
import { suspectSharedNames, suspectTermNames } from '../../../engine/checks/meaning/term-names.ts';
import type { TermUse } from '../../../engine/checks/meaning/term-use.ts';
import { findTermUses } from '../../../engine/checks/meaning/term-uses.ts';
import type { CheckedSegment, Pair } from '../../../engine/checks/pair.ts';
import { findSections } from '../../../engine/checks/sections.ts';
import { checkSpelling } from '../../../engine/checks/spelling.ts';
import { checkTerms, type RuledTerm } from '../../../engine/checks/terminology.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { remember } from '../../../engine/remember.ts';
import { findTerms, storedTermsIn } from '../terms/find-terms.ts';
import { openSuggester } from '../terms/suggest.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { settledName } from '../../data/lexicon/settled-names.ts';
import type { Db } from '../../store/db.ts';
import { wordLinker } from '../../models/words/link-words.ts';
import { TEXT_CHECKS } from './text-checks.ts';
import { wordList, type WordTest } from './word-list.ts';

const TEXTS_KEPT = 20_000;

/** Runs all the checks. It keeps its answers for each pair of texts, so it serves until the lexicon changes. */
export function openChecker(db: Db, context: TermContext, settings: CheckSettings, inDictionary: WordTest) {
  const suggester = openSuggester(db, context);
  const { language } = suggester;
  const keyOf = remember((source) => language.key(source), TEXTS_KEPT);
  const isWord = wordList(db, inDictionary, settings.knownWords, context.documentId);

  const rulesOf = remember((key) => {
    const { options, barred } = suggester.lookUp(key);
    const isSettled =
      context.documentId !== undefined && settledName(db, context.documentId, key) !== undefined;
    const required = isSettled ? options.slice(0, 1) : options.filter(({ origin }) => origin === 'approved');
    const listed = options.filter(({ origin }) => origin === 'approved' || origin === 'glossary');
    return {
      required: required.map(({ target }) => target),
      allowed: options.map(({ target }) => target),
      barred,
      words: [...required, ...listed].flatMap(({ target }) => english.key(target).split(' ')),
    };
  });
  const termsIn = remember(
    (source) => storedTermsIn(suggester, source).map(({ key, ...span }) => ({ ...span, ...rulesOf(key) })),
    TEXTS_KEPT,
  );
  const hitsIn = remember((source) => findTerms(db, context, source, suggester), TEXTS_KEPT);

  const linker = wordLinker(db, context);

  function checkPair(pair: Pair): { flags: Flag[]; uses: TermUse[] } {
    const terms: (RuledTerm & { words: string[] })[] = termsIn(pair.source);
    // One character inside a longer term is no term of its own: 板 in 基板.
    const standsAlone = (term: Span) =>
      term.end - term.start > 1 ||
      !hitsIn(pair.source).some((hit) => contains(hit, term) && !contains(term, hit));
    const words = linkWords(language, linker, pair);
    const flags = [
      ...TEXT_CHECKS.flatMap((check) => check(pair, language)),
      ...MEANING_CHECKS.flatMap((check) => check(words)),
      ...checkTerms(pair, terms, standsAlone),
      ...checkSpelling(pair, {
        isKnown: (word) => isWord(word) || terms.some(({ words }) => words.includes(word)),
        isCommon: inDictionary,
      }),
    ];
    return { flags, uses: findTermUses(words) };
  }
  const checked = remember((texts) => checkPair(JSON.parse(texts) as Pair), TEXTS_KEPT);
  const translations = (term: string) => suggester.suggest(term).map(({ target }) => target);

  return (segments: readonly CheckedSegment[]): { flags: SegmentFlag[]; abstract: number[] } => {
    const { abstract, claims } = findSections(language, segments, keyOf);
    const { profile, phrasesToAvoid, rulesOff } = settings;
    const results = segments
      .filter(({ target, locked }) => target.trim() && !locked)
      .map(({ id, source, target }) => ({ segmentId: id, ...checked(JSON.stringify({ source, target })) }));
    const uses = results.flatMap(({ segmentId, uses }) => uses.map((use) => ({ ...use, segmentId })));
    const signNames = checkSignNames(language, segments);
    const signNamesIn = Map.groupBy(signNames, ({ segmentId }) => segmentId);
    const isNews = ({ segmentId, target }: SegmentFlag) =>
      !signNamesIn.get(segmentId)?.some((other) => overlaps(other.target!, target!));
    const flags = [
      ...results.flatMap(({ segmentId, flags }) => flags.map((flag) => ({ ...flag, segmentId }))),
      ...checkEmpty(segments),
      ...signNames,
      ...likely('termNames', suspectTermNames(uses)).filter(isNews),
      ...likely('sharedName', suspectSharedNames(uses)),
      ...checkRepeats(segments, keyOf),
      ...checkUneditedMatches(segments),
      ...(profile === 'none' ? [] : checkAbstract(abstract, profile, phrasesToAvoid[profile])),
      ...checkClaims(language, claims, translations),
    ];
    return {
      flags: flags.filter(({ rule }) => !rulesOff.includes(rule)),
      abstract: profile === 'none' ? [] : abstract.map(({ id }) => id),
    };
  };
}

export type Checker = ReturnType<typeof openChecker>;
