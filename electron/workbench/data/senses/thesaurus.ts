import { basename } from 'node:path';
import type { ThesaurusSummary } from '../../../../shared/thesaurus.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { InputFile } from '../../../formats/base/files.ts';
import { parseCilin } from '../../../formats/thesaurus/cilin.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { write } from '../../store/write.ts';

export const describeThesaurus = (db: Db) =>
  sql<ThesaurusSummary>(
    db,
    'SELECT name, (SELECT count(*) FROM synonym_groups) AS groups, word_count AS words FROM thesaurus',
  ).get() ?? null;

export function removeThesaurus(db: Db): void {
  write(db, () => db.exec('DELETE FROM thesaurus; DELETE FROM synonym_groups; DELETE FROM synonyms'));
}

/** Replaces the workspace's thesaurus. `skipped` counts the lines that list no synonyms. */
export async function importThesaurus(db: Db, file: InputFile, encoding?: string) {
  const { readText } = await import('../../../formats/text/decode.ts');
  const { groups, otherLines } = parseCilin(file.name, await readText(file, encoding));
  const keyed = groups.map((words) => [...new Set(words.map((word) => languages.zh.key(word)))]);
  const summary = { name: basename(file.name), groups: keyed.length, words: new Set(keyed.flat()).size };
  write(db, () => {
    removeThesaurus(db);
    sql(db, 'INSERT INTO thesaurus VALUES (?, ?)').run(summary.name, summary.words);
    for (const keys of keyed) {
      const groupId = insert(db, 'INSERT INTO synonym_groups (words) VALUES (?)', keys.join(' '));
      for (const key of keys) sql(db, 'INSERT INTO synonyms VALUES (?, ?)').run(key, groupId);
    }
  });
  return { ...summary, skipped: otherLines };
}

export const thesaurusSynonyms = (db: Db, chineseKey: string) =>
  sql<{ words: string }>(db, 'SELECT words FROM synonyms JOIN synonym_groups ON id = group_id WHERE key = ?')
    .all(chineseKey)
    .flatMap(({ words }) => words.split(' '))
    .filter((word) => word !== chineseKey);
