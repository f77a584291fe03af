import type { Fix, Flag, Rule } from '../../../../shared/checks.ts';
import { applyFixes } from '../../../../shared/fixes.ts';
import type { Mend, ModelDraft } from '../../../../shared/model-server.ts';
import { overlaps, type Span, textAt } from '../../../../shared/text.ts';
import { englishParts } from '../../../engine/checks/part-mentions.ts';
import { isFirm } from '../../../engine/drafting/constituent-options.ts';
import { isFunctionWord, wordsOf } from '../../../engine/drafting/pieces.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { termLike } from '../../../engine/matching/rewrite.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { clientOfDocument } from '../../data/documents/document-clients.ts';
import type { Db } from '../../store/db.ts';
import { getCheckSettings } from '../checks/check-settings.ts';
import { openChecker } from '../checks/checker.ts';
import { spellingDictionary } from '../checks/word-list.ts';
import { findTerms } from '../terms/find-terms.ts';
import { linkTerms } from '../terms/link-terms.ts';
import { openSuggester } from '../terms/suggest.ts';

/** A mended term may show where a lost sign belongs. */
const MENDING_ROUNDS = 2;
/** They speak of a whole abstract or set of claims, not of one segment. */
const isOfDocument = (rule: Rule) => /^(?:abstract|claim)-/.test(rule);

const isSameSpan = (a: Span, b: Span) => a.start === b.start && a.end === b.end;

/**
 * The mends that the word links make safe. A term is replaced only where its English is beyond doubt: before the
 * term's own sign, or a known translation that the links tie to it. A lost sign goes after such English.
 */
function linkedFixes(
  db: Db,
  context: TermContext,
  source: string,
  target: string,
  flags: readonly Flag[],
): Fix[] {
  const flagged = (span: Span, ...rules: Rule[]) =>
    flags.filter((flag) => rules.includes(flag.rule) && flag.source && overlaps(flag.source, span));
  if (
    flagged({ start: 0, end: source.length }, 'approved-term', 'forbidden-term', 'reference-signs').length ===
    0
  )
    return [];
  const suggester = openSuggester(db, context);
  const [links, parts] = [linkTerms(db, context, source, target), englishParts(target)];
  const terms = findTerms(db, context, source, suggester);
  const keyAt = (span: Span) => english.key(textAt(target, span));

  return terms.flatMap((term): Fix[] => {
    const known = new Set(term.options.map((option) => english.key(option.target)));
    const linked = links.find((link) => isSameSpan(link.source, term))?.target;
    // Also the part of a known translation, "cover" of "cover plate", where the name plainly ends with it.
    const isKnown = (span: Span) =>
      known.has(keyAt(span)) ||
      (isFunctionWord(wordsOf(target.slice(span.end)).at(0) ?? '.') &&
        isFunctionWord(wordsOf(target.slice(0, span.start)).at(-1) ?? '.') &&
        [...known].some((key) => ` ${key} `.includes(` ${keyAt(span)} `)));
    const sure = linked && isKnown(linked) ? linked : undefined;
    const [sign] = term.signs;
    const right = term.options.at(0);

    const mentions = terms.filter((other) => other.source === term.source);
    const wrong = mentions
      .flatMap((mention) =>
        flagged(mention, 'approved-term', 'forbidden-term').filter((flag) =>
          isSameSpan(flag.source!, mention),
        ),
      )
      .at(0);
    if (wrong && right && isFirm(right)) {
      const { barred } = suggester.lookUp(suggester.language.key(term.source));
      const isItsName = (part: Span) =>
        (linked && isSameSpan(part, linked)) || known.has(keyAt(part)) || barred.has(keyAt(part));
      const atSign = parts.filter((part) => part.sign === sign && !part.shared && isItsName(part));
      // A barred word inside a longer name may be only a piece of the wrong English.
      const isWhole = (span: Span) => !parts.some((part) => overlaps(part, span) && !isSameSpan(part, span));
      const places = atSign.length > 0 ? atSign : [sure ?? wrong.target ?? []].flat().filter(isWhole);
      return places.map(({ start, end }) => ({
        start,
        end,
        text: termLike(target.slice(start, end), right.target, (same) => same),
      }));
    }

    const [written = '', bracket] = /^\s*(?:([(（])[^)）]*[)）]|\S)/.exec(source.slice(term.end)) ?? [];
    const isLost = flagged({ start: term.end, end: term.end + written.length }, 'reference-signs').some(
      (flag) => !flag.target,
    );
    if (!isLost || !sure || term.signs.length > 1 || !sign || /^\s*[(\d-]/.test(target.slice(sure.end)))
      return [];
    if (parts.some((part) => overlaps(part, sure))) return [];
    return [{ ...sure, text: `${textAt(target, sure)} ${bracket ? `(${sign})` : sign}` }];
  });
}

/** Puts a model's answers through the checks. It serves until the lexicon changes. */
export async function openReviewer(db: Db, context: TermContext) {
  const client = context.documentId === undefined ? undefined : clientOfDocument(db, context.documentId);
  const checker = openChecker(db, context, getCheckSettings(db, client), await spellingDictionary());
  const check = (source: string, target: string): Flag[] =>
    checker([{ id: 0, source, target }]).flags.filter(({ rule }) => !isOfDocument(rule));

  /** The first `typedLength` characters are the translator's own, and stay as they are. */
  return (source: string, answer: string, typedLength = 0): ModelDraft => {
    let [target, flags] = [answer, check(source, answer)];
    const mends: Mend[] = [];
    for (let round = 0; round < MENDING_ROUNDS; round++) {
      const fixes = [
        ...flags.flatMap(({ fix }) => (fix?.safe ? [fix] : [])),
        ...linkedFixes(db, context, source, target, flags),
      ].filter(
        (fix, i, all) => fix.start >= typedLength && !all.slice(0, i).some((other) => overlaps(other, fix)),
      );
      if (fixes.length === 0) break;
      mends.push(...fixes.map((fix) => ({ from: textAt(target, fix), to: fix.text })));
      target = applyFixes(target, fixes);
      flags = check(source, target);
    }
    return { target, mends, flags };
  };
}

export type Reviewer = Awaited<ReturnType<typeof openReviewer>>;
