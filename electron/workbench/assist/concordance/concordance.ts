import { DOUBTFUL_BELOW } from '../../../../shared/alignment.ts';
import type { UnitSearch } from '../../../../shared/api/memory.ts';
import type { FoundUnit, UnitPage } from '../../../../shared/memory.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import {
  findInEnglish,
  findInSource,
  longestStem,
  readCharacters,
  readWords,
} from '../../../engine/matching/concordance.ts';
import { type FeatureReader, rowsInAll } from '../../../engine/matching/postings.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { penaltiesOf } from '../../data/memory/memories.ts';
import { unitReaderFor, type UnitRow, unitsBefore } from '../../data/memory/read-units.ts';
import { indexBlocks } from '../../data/memory/unit-indexes.ts';
import type { Db } from '../../store/db.ts';

const PAGE_SIZE = 30;

/** Latin letters and numbers are looked for on both sides. */
export const findQuery = (
  { lang, source, target }: Pick<UnitRow, 'lang' | 'source' | 'target'>,
  query: string,
) => ({
  source: findInSource(languages[lang], source, query),
  target: hasCjk(query) ? [] : findInEnglish(target, query),
});

function memoriesOf(db: Db, { memoryId, documentId }: UnitSearch): number[] | undefined {
  if (memoryId !== undefined) return [memoryId];
  const penalties = penaltiesOf(db, documentId);
  return penalties && [...penalties.keys()];
}

const toFound = ({ lang, confidence, ...unit }: UnitRow, query: string): FoundUnit => ({
  ...unit,
  displayLang: languages[lang].displayLang(unit.source),
  doubtful: confidence < DOUBTFUL_BELOW,
  found: findQuery({ lang, ...unit }, query),
});

/** The units that have all features of `text`, newest first. Features share buckets, so some lack the text itself. */
function* candidateIds(
  db: Db,
  lang: SourceLang,
  index: 'source' | 'english',
  text: string,
  read: FeatureReader,
) {
  const buckets: number[] = [];
  read(text, (bucket) => buckets.push(bucket));
  if (buckets.length === 0) return;
  for (const { firstId, block } of indexBlocks(db, lang, index))
    for (const row of rowsInAll(block, buckets).reverse()) yield firstId + row;
}

/** A page from one side of one language. SQL's own test spares reading most of the false candidates in full. */
function searchSide(db: Db, search: UnitSearch, lang: SourceLang, side: 'source' | 'target'): FoundUnit[] {
  const { query, before = Infinity, doubtfulOnly } = search;
  const key = languages[lang].key(query);
  const [ids, needle] =
    side === 'source'
      ? [candidateIds(db, lang, 'source', key, readCharacters), key]
      : [candidateIds(db, lang, 'english', query, readWords), longestStem(query)];
  const read = unitReaderFor(db, side, needle, doubtfulOnly ? DOUBTFUL_BELOW : Infinity);
  const memoryIds = memoriesOf(db, search);
  const units: FoundUnit[] = [];
  for (const id of ids) {
    const row = id < before && read(id);
    const unit = row && (memoryIds?.includes(row.memoryId) ?? true) && toFound(row, query);
    if (unit && unit.found[side].length > 0 && units.push(unit) > PAGE_SIZE) break;
  }
  return units;
}

function newestUnits(db: Db, search: UnitSearch): FoundUnit[] {
  const { lang, before, doubtfulOnly } = search;
  const below = doubtfulOnly ? DOUBTFUL_BELOW : Infinity;
  return unitsBefore(
    db,
    before ?? Number.MAX_SAFE_INTEGER,
    below,
    lang,
    PAGE_SIZE + 1,
    memoriesOf(db, search),
  ).map((row) => toFound(row, ''));
}

/** The concordance: units that hold the query, in either language. */
export function searchUnits(db: Db, search: UnitSearch): UnitPage {
  const sides = hasCjk(search.query) ? (['source'] as const) : (['target', 'source'] as const);
  const found = search.query.trim()
    ? (search.lang ? [search.lang] : SOURCE_LANGS).flatMap((lang) =>
        sides.flatMap((side) => searchSide(db, search, lang, side)),
      )
    : newestUnits(db, search);
  const units = [...new Map(found.map((unit) => [unit.id, unit])).values()].sort((a, b) => b.id - a.id);
  return {
    units: units.slice(0, PAGE_SIZE),
    next: units.length > PAGE_SIZE ? units[PAGE_SIZE - 1].id : null,
  };
}
