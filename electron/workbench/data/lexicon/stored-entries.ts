import type { UnitRecord } from '../../../../shared/corpus.ts';
import type { FiledEntry } from '../../../../shared/imports.ts';
import type { TermRecord } from '../../../../shared/lexicon.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { unitAsEntry } from '../../../formats/glossaries/flat-rows.ts';
import { notHalfImported } from '../imports/import-rows.ts';
import { APPROVED_PAIRS, REJECTED_PAIRS } from '../pairs/fragments.ts';
import { termKey } from '../pairs/keys.ts';
import { hasSenseDecisions, senseDecisionsOf } from '../senses/sense-decisions.ts';
import { type Db, sql } from '../../store/db.ts';
import { paged } from '../../store/paged.ts';
import { relationsOf } from './relations.ts';

interface StoredTerm extends Omit<TermRecord, 'abbreviation'> {
  id: number;
  abbreviation: number;
}

type EntryRow = { id: number; readings: string | null; isRelated: number } & Record<
  'partOfSpeech' | 'definition' | 'note' | 'raw' | 'dictionary' | 'domains' | 'terms' | 'rejected',
  string
>;

const ENTRIES = `SELECT e.id, e.part_of_speech AS partOfSpeech, e.definition, e.note, e.raw, e.readings,
    d.name AS dictionary, e.relations <> '' AS isRelated,
    (SELECT json_group_array(domain ORDER BY id) FROM entry_domains WHERE entry_id = e.id) AS domains,
    (SELECT json_group_array(json_object('id', id, 'lang', lang, 'text', text, 'usage', usage,
       'abbreviation', abbreviation, 'region', region, 'reference', reference, 'status', process_status) ORDER BY id) FROM terms WHERE entry_id = e.id) AS terms,
    (SELECT json_group_array(json_array(s.id, t.id)) FROM terms s
     CROSS JOIN ${REJECTED_PAIRS} p ON p.lang = s.lang AND p.source_key = s.key
     CROSS JOIN terms t ON t.entry_id = e.id AND +t.lang = 'en' AND +t.key = p.target_key
     WHERE s.entry_id = e.id) AS rejected
  FROM entries e CROSS JOIN dictionaries d ON d.id = e.dictionary_id
  WHERE ${notHalfImported('e')}`;

/** An entry pairs each source term with each English one, so one with a rejected pair is cut into entries without. */
function withoutRejected(terms: StoredTerm[], rejected: [number, number][]): StoredTerm[][] {
  if (rejected.length === 0) return [terms];
  const targetsOf = (source: StoredTerm) =>
    terms.filter(({ id, lang }) => lang === 'en' && !rejected.some(([s, t]) => s === source.id && t === id));
  const groups = Map.groupBy(
    terms.filter(({ lang }) => lang !== 'en'),
    (source) => JSON.stringify(targetsOf(source)),
  );
  return [...groups.values()]
    .filter(([source]) => targetsOf(source).length > 0)
    .map((sources) => [...sources, ...targetsOf(sources[0])]);
}

const APPROVED_WITHOUT_ENTRY = `SELECT p.id, p.lang, p.source, p.target FROM ${APPROVED_PAIRS} p
  WHERE p.id > ? AND NOT EXISTS (
    SELECT 1 FROM terms s CROSS JOIN terms t ON t.entry_id = s.entry_id AND +t.lang = 'en' AND +t.key = p.target_key
    WHERE s.lang = p.lang AND s.key = p.source_key)
  ORDER BY p.id`;

const toRecord = ({ id, abbreviation, region, reference, status, ...term }: StoredTerm): TermRecord => ({
  ...term,
  abbreviation: abbreviation === 1,
  ...(region && { region }),
  ...(reference && { reference }),
  ...(status && { status }),
});

const sensesOf = (db: Db, terms: readonly StoredTerm[]) =>
  terms.flatMap(({ lang, text: source }) =>
    lang === 'en'
      ? []
      : senseDecisionsOf(db, lang, termKey(lang, source)).flatMap(({ status, targetKey, synset }) => {
          const target = terms.find(
            (term) => term.lang === 'en' && termKey('en', term.text) === targetKey,
          )?.text;
          return status === 'accepted' && target ? { lang, source, target, synset } : [];
        }),
  );

function linksOf(db: Db, id: number, only?: ReadonlySet<number>): Pick<FiledEntry, 'ref' | 'relations'> {
  const relations = relationsOf(db, id)
    .filter(({ entryId }) => only?.has(entryId) ?? true)
    .map(({ kind, entryId, name }) => ({ kind, ref: `e${entryId}`, name }));
  return relations.length > 0 ? { ref: `e${id}`, relations } : {};
}

/**
 * The entries, or `only` these, and with all of them the approved pairs: never a rejected pair, nor a candidate that
 * nobody has vetted.
 */
export function* storedEntries(db: Db, only?: ReadonlySet<number>): Generator<FiledEntry> {
  const rows = only
    ? Uint32Array.from(only)
        .sort()
        .values()
        .flatMap((id) => sql<EntryRow>(db, `${ENTRIES} AND e.id = ?`).all(id))
    : paged<EntryRow>(db, `${ENTRIES} AND e.id > ? ORDER BY e.id`);
  const hasSenses = SOURCE_LANGS.some((lang) => hasSenseDecisions(db, lang));
  for (const { id, terms, domains, rejected, readings, isRelated, ...fields } of rows) {
    const about = Object.fromEntries(Object.entries(fields).filter(([, text]) => text));
    const groups = withoutRejected(
      JSON.parse(terms) as StoredTerm[],
      JSON.parse(rejected) as [number, number][],
    );
    for (const group of groups) {
      const senses = hasSenses ? sensesOf(db, group) : [];
      yield {
        terms: group.map(toRecord),
        ...(senses.length > 0 && { senses }),
        ...(isRelated === 1 && group === groups[0] && linksOf(db, id, only)),
        domains: JSON.parse(domains) as string[],
        ...about,
        readings: readings && rejected === '[]' ? (JSON.parse(readings) as TermRecord[][]) : undefined,
      };
    }
  }
  if (only) return;
  for (const pair of paged<UnitRecord & { id: number }>(db, APPROVED_WITHOUT_ENTRY)) yield unitAsEntry(pair);
}

export const countEntries = (db: Db) => sql<number>(db, 'SELECT count(*) FROM entries').pluck().get()!;
