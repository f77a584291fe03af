import { type Db, sql } from '../../store/db.ts';

/** Differs after any import, removal, decision, edit or undo that can have touched the entries. */
export const lexiconState = (db: Db) =>
  sql<{ state: string }>(
    db,
    `SELECT json_array(
       (SELECT seq FROM sqlite_sequence WHERE name = 'entries'),
       (SELECT json_array(count(*), total(id * complete)) FROM imports),
       (SELECT json_array(max(id), total(undone * id * id)) FROM actions WHERE scope IN ('terms', 'lexicon'))
     ) AS state`,
  ).get()!.state;
