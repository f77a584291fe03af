import type { SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { readOrdinal } from '../../../engine/notation/ordinals.ts';
import { worthOfDecisions } from '../../../engine/terms/worth.ts';
import { longestTerms } from '../../../engine/text/spot-terms.ts';
import { listDocuments } from '../../data/documents/documents.ts';
import { listSegments } from '../../data/documents/segments.ts';
import { openLexicon } from '../../data/lexicon/lexicon.ts';
import { lookUpTerm } from '../../data/lexicon/look-up.ts';
import { talliesOf } from '../../data/pairs/tallies.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';

/** Of the documents last worked on: several long patents, and about a second of reading. */
const MOST_CHARACTERS = 200_000;

interface OpenDocument {
  id: number;
  lang: SourceLang;
  /** Here so that the count is made again when it changes. */
  unconfirmed: number;
}

const openDocuments = (db: Db): OpenDocument[] =>
  listDocuments(db)
    .map(({ id, lang, segmentCount, confirmedCount }) => ({
      id,
      lang,
      unconfirmed: segmentCount - confirmedCount,
    }))
    .filter(({ unconfirmed }) => unconfirmed > 0);

function* unconfirmedSources(db: Db, documents: readonly OpenDocument[]) {
  let characters = 0;
  for (const { id, lang } of documents) {
    for (const { source, confirmed } of listSegments(db, id)) {
      if (confirmed) continue;
      yield { lang, source: source.slice(0, MOST_CHARACTERS - characters) };
      if ((characters += source.length) >= MOST_CHARACTERS) return;
    }
  }
}

/** How often the segments that are still to be translated have each term, by key. The longest term takes a place. */
const countUses = cachedUntilChanged(['mined counts', 'imports'], (db, documents: OpenDocument[]) => {
  const uses = { zh: new Map<string, number>(), ja: new Map<string, number>() };
  const lexicons = { zh: openLexicon(db, { lang: 'zh' }, 'all'), ja: openLexicon(db, { lang: 'ja' }, 'all') };
  for (const { lang, source } of unconfirmedSources(db, documents)) {
    const { startsKey, has } = lexicons[lang];
    const index = { startsKey, find: (key: string) => has(key) || undefined };
    for (const { key } of longestTerms(languages[lang].tokenize(source), index))
      uses[lang].set(key, (uses[lang].get(key) ?? 0) + 1);
  }
  return uses;
});

const isMinor = (lang: SourceLang, key: string) =>
  key.length === 1 ||
  readOrdinal(key)?.length === key.length ||
  !languages[lang].tokenize(key).some(({ pos }) => pos === 'noun' || pos === 'verb' || pos === 'adjective');

export interface Worth {
  worth: number;
  /** Of its source term, in the open documents. */
  uses: number;
}

/** What a decision is worth, by pair id, for the waiting pairs whose term an open document has. */
export function worthOfPairs(db: Db): Map<number, Worth> {
  const found = new Map<number, Worth>();
  const counts = countUses(db, openDocuments(db));
  for (const lang of ['zh', 'ja'] as const) {
    for (const [key, uses] of counts[lang]) {
      const pairs = talliesOf(db, lang, key).filter(({ status }) => status === 'candidate');
      if (pairs.length === 0) continue;
      const first = lookUpTerm(db, { lang }, key).options.at(0);
      const firstKey = first && english.key(first.target);
      const contenders = pairs.map((pair) => ({ ...pair, isFirst: pair.targetKey === firstKey }));
      const isSettled = first?.origin === 'approved' || first?.origin === 'glossary';
      worthOfDecisions(contenders, uses, { isSettled, isMinor: isMinor(lang, key) }).forEach((worth, i) =>
        found.set(pairs[i].id, { worth, uses }),
      );
    }
  }
  return found;
}
