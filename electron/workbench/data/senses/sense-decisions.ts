import type { SenseMethod, SenseStatus } from '../../../../shared/senses.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { notRejected } from '../pairs/fragments.ts';
import { IS_PAIR, KEYED_PAIR_COLUMNS, type KeyedPair } from '../pairs/keys.ts';
import { type Db, sql } from '../../store/db.ts';

/** The English words of the senses that were accepted for a source term: one index probe. */
export const acceptedSenseWords = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<{ word: string }>(
    db,
    `SELECT DISTINCT value AS word FROM sense_decisions d, json_each(d.words)
     WHERE lang = ? AND source_key = ? AND status = 'accepted' AND ${notRejected('d')}`,
  )
    .all(lang, sourceKey)
    .map(({ word }) => word);

export const hasSenseDecisions = (db: Db, lang: SourceLang) =>
  sql(db, 'SELECT 1 FROM sense_decisions WHERE lang = ?').get(lang) !== undefined;

export interface PairSense extends KeyedPair {
  synset: string;
  method: SenseMethod;
  status: SenseStatus;
}

export const senseDecisionsOf = (db: Db, lang: SourceLang, sourceKey: string) =>
  sql<PairSense>(
    db,
    `SELECT ${KEYED_PAIR_COLUMNS}, synset, method, status FROM sense_decisions WHERE lang = ? AND source_key = ? ORDER BY id`,
  ).all(lang, sourceKey);

/** An accepted sense replaces the one that was accepted before. Call inside an undoable step. */
export function storeSenseDecision(db: Db, decision: PairSense, words: readonly string[]): void {
  const row = { ...decision, words: JSON.stringify(words) };
  sql(
    db,
    `DELETE FROM sense_decisions WHERE ${IS_PAIR} AND (synset = @synset OR status = 'accepted' AND @status = status)`,
  ).run(row);
  sql(
    db,
    `INSERT INTO sense_decisions (lang, source_key, target_key, synset, source, target, method, status, words)
     VALUES (@lang, @sourceKey, @targetKey, @synset, @source, @target, @method, @status, @words)`,
  ).run(row);
}
