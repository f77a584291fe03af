import type { Counterparts } from '../../../../shared/memory.ts';
import { overlaps, SOURCE_LANGS, type SourceLang, type Span } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { findInEnglish } from '../../../engine/matching/concordance.ts';
import { isEnglishContent, isSourceContent } from '../../../engine/templates/aligned-terms.ts';
import type { Token } from '../../../engine/text/token.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { readUnit } from '../../data/memory/read-units.ts';
import { wordLinker } from '../../models/words/link-words.ts';
import type { Db } from '../../store/db.ts';
import { findQuery } from './concordance.ts';

/** Neighbouring tokens make one span. */
function spansOf(tokens: readonly Token[], indexes: readonly number[]): Span[] {
  const chosen = new Set(indexes);
  const spans: Span[] = [];
  tokens.forEach(({ start, end }, i) => {
    if (!chosen.has(i)) return;
    if (chosen.has(i - 1)) spans.at(-1)!.end = end;
    else spans.push({ start, end });
  });
  return spans;
}

function counterpartFinder(db: Db, lang: SourceLang, query: string) {
  const language = languages[lang];
  const linker = wordLinker(db, { lang });
  const translations = lookUpTerm(db, { lang }, query)
    .options.map(({ target }) => target)
    .sort((a, b) => b.length - a.length);

  return (unit: { source: string; target: string }): Counterparts => {
    const found = findQuery({ lang, ...unit }, query);
    if (found.source.length > 0 && found.target.length > 0) return { source: [], target: [] };
    const known = translations
      .map((term) => findInEnglish(unit.target, term))
      .find((spans) => spans.length > 0);
    const [source, target] = [language.tokenize(unit.source), english.tokenize(unit.target)];
    const links = linker.link({ source, target });
    const isFound = (spans: readonly Span[], token: Token) => spans.some((span) => overlaps(span, token));
    const sources = links.filter(
      ([i, j]) => isFound(found.target, target[j]) && isSourceContent(language, source[i]),
    );
    const targets = links.filter(([i, j]) => isFound(found.source, source[i]) && isEnglishContent(target[j]));
    const linked = spansOf(
      target,
      targets.map(([, j]) => j),
    );
    // A known translation is whole where the links may have gaps, but it must be the one that they point at.
    const agreed = known?.filter(
      (span) => linked.length === 0 || linked.some((link) => overlaps(link, span)),
    );
    return {
      source: spansOf(
        source,
        sources.map(([i]) => i),
      ),
      target: [...linked, ...(agreed ?? [])],
    };
  };
}

/** For each unit, the words on the other side that translate the query. */
export function findCounterparts(
  db: Db,
  query: string,
  unitIds: readonly number[],
): Record<number, Counterparts> {
  const all = unitIds.toSorted((a, b) => a - b).flatMap((id) => readUnit(db, id) ?? []);
  return Object.fromEntries(
    SOURCE_LANGS.flatMap((lang) => {
      const units = all.filter((unit) => unit.lang === lang);
      if (units.length === 0) return [];
      const find = counterpartFinder(db, lang, query);
      return units.map((unit) => [unit.id, find(unit)] as const);
    }),
  );
}
