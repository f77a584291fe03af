import type { SenseQuery } from '../../../../shared/api/term-bank.ts';
import type { QueuePage } from '../../../../shared/lexicon.ts';
import type { LikelySense } from '../../../../shared/senses.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Db, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { notRejected } from '../pairs/fragments.ts';
import { type KeyedPair, termKey } from '../pairs/keys.ts';

export type StoredSense = KeyedPair & Pick<LikelySense, 'synset' | 'confidence'>;

/** Replaces those of the source keys beyond `after`, up to and with `through`. */
export function replaceLikelySenses(
  db: Db,
  lang: SourceLang,
  after: string,
  through: string,
  senses: readonly StoredSense[],
): void {
  write(db, () => {
    sql(db, 'DELETE FROM likely_senses WHERE lang = ? AND source_key > ? AND source_key <= ?').run(
      lang,
      after,
      through,
    );
    for (const sense of senses)
      sql(
        db,
        'INSERT INTO likely_senses VALUES (@lang, @sourceKey, @targetKey, @source, @target, @synset, @confidence)',
      ).run(sense);
  });
}

const WAITING = `FROM likely_senses l
  WHERE (instr(source_key, iif(lang = 'zh', @zh, @ja)) OR instr(target_key, @en)) AND ${notRejected('l')}
    AND NOT EXISTS (SELECT 1 FROM sense_decisions d
      WHERE (d.lang, d.source_key, d.target_key) = (l.lang, l.source_key, l.target_key)
        AND (d.status = 'accepted' OR d.synset = l.synset))`;

/** The pairs whose likeliest sense has no decision yet. */
export function senseQueue(db: Db, { search, order, count }: SenseQuery): QueuePage<LikelySense> {
  const keys = { zh: termKey('zh', search), ja: termKey('ja', search), en: termKey('en', search) };
  const items = sql<Omit<LikelySense, 'displayLang'>>(
    db,
    `SELECT lang, source, target, synset, confidence ${WAITING}
     ORDER BY confidence ${order === 'surest' ? 'DESC' : 'ASC'}, source_key, target_key LIMIT @count`,
  ).all({ ...keys, count });
  return {
    total: sql<number>(db, `SELECT count(*) ${WAITING}`).pluck().get(keys)!,
    items: items.map((item) => ({ ...item, displayLang: languages[item.lang].displayLang(item.source) })),
  };
}
