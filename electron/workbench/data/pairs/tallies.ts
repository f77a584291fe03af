import type { MiningMethod } from '../../../../shared/mining.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import type { PairTally } from '../../../engine/terms/confidence.ts';
import { type Db, sql } from '../../store/db.ts';

/** Chances and fractional counts are stored in these parts of one. It divides by every number up to 10. */
export const WHOLE = 25_200;

export interface Proposal {
  method: MiningMethod;
  chance: number;
  /** What it was found in, for the reviewer to read. */
  examples: string[];
}

export interface TallyRow extends Omit<PairTally, 'methods'> {
  id: number;
  lang: SourceLang;
  confidence: number;
  inBulk: number;
  methods: string;
  proposal: string | null;
}

const TALLY_COLUMNS = `id, lang, source_key AS sourceKey, target_key AS targetKey, status, novelty, frequency, works,
  confidence, decided_in_bulk AS inBulk, chance, methods, proposal`;

/** A proposal counts as one more finding. */
export function toTally(row: Omit<TallyRow, 'id' | 'lang' | 'confidence' | 'inBulk'>): PairTally {
  const methods = JSON.parse(row.methods) as PairTally['methods'];
  const proposal = row.proposal === null ? undefined : (JSON.parse(row.proposal) as Proposal);
  if (proposal) methods[proposal.method] ??= 0;
  const findings = row.frequency + (proposal ? 1 : 0);
  const { sourceKey, targetKey, status, novelty, frequency, works } = row;
  const chance = findings && (row.chance / WHOLE + (proposal?.chance ?? 0)) / findings;
  return { sourceKey, targetKey, status, novelty, frequency, works, methods, chance };
}

export const talliesOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<TallyRow>(db, `SELECT ${TALLY_COLUMNS} FROM pairs WHERE lang = ? AND source_key = ?`).all(
    lang,
    sourceKey,
  );

/** Counts each of `names` into a JSON object of counts, or out of it, and drops those that reach zero. */
export function addCounts(stored: string, names: readonly string[], sign: 1 | -1): string {
  if (names.length === 0) return stored;
  const counts = new Map(
    stored === '{}' ? undefined : Object.entries(JSON.parse(stored) as Record<string, number>),
  );
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + sign);
  let fields = '';
  for (const name of [...counts.keys()].sort())
    if (counts.get(name)! > 0) fields += `${fields && ','}${JSON.stringify(name)}:${counts.get(name)}`;
  return `{${fields}}`;
}

const PAIRS_A_BATCH = 3000;

/** The pairs of the next few source terms, whole terms only. */
export function termsAfter(db: Db, lang: string, sourceKey: string): TallyRow[][] {
  const rows = sql<TallyRow>(
    db,
    `SELECT ${TALLY_COLUMNS} FROM pairs WHERE (lang, source_key) > (?, ?) ORDER BY lang, source_key LIMIT ${PAIRS_A_BATCH}`,
  ).all(lang, sourceKey);
  const terms = [...Map.groupBy(rows, (row) => row.lang + row.sourceKey).values()];
  const last = terms.pop()?.[0];
  return last ? [...terms, talliesOf(db, last.lang, last.sourceKey)] : [];
}

/** Call inside `write`. */
export function storeRank(
  db: Db,
  { id, confidence, novelty }: Pick<TallyRow, 'id' | 'confidence' | 'novelty'>,
): void {
  sql(db, 'UPDATE pairs SET confidence = ?, novelty = ? WHERE id = ?').run(confidence, novelty, id);
}
