import type { Action } from '../../../../shared/history.ts';
import type { DictionaryChoice, DictionarySummary } from '../../../../shared/lexicon.ts';
import { type Message, msg, UserError } from '../../../../shared/message.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, insert, sql } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { markChanged } from '../../store/revisions.ts';
import { documentClientSql } from '../documents/fragments.ts';
import { isShared } from '../team/shares.ts';
import { OWN_DICTIONARY_ID } from './entries.ts';

const step = (db: Db, label: Message, change: () => void) =>
  undoable(
    db,
    { scope: 'lexicon', label, tables: ['dictionaries', 'document_dictionaries', 'client_dictionaries'] },
    change,
  );

/**
 * Joins to the dictionary `d` the choices of a document and of its client, whose ids are SQL values. `IS_ON` and
 * `CHOSEN_RANK` then hold for that document.
 */
export const withChoices = (documentId: string, clientId = documentClientSql(documentId)) =>
  `LEFT JOIN document_dictionaries own ON own.document_id = ${documentId} AND own.dictionary_id = d.id
   LEFT JOIN client_dictionaries usual ON usual.client_id = ${clientId} AND usual.dictionary_id = d.id`;
export const IS_ON = 'coalesce(own.enabled, usual.enabled, d.enabled)';
export const CHOSEN_RANK = 'coalesce(own.rank, usual.rank)';

/** Best first, as one document or client has them, or as all do that have no choice of their own. */
export function listDictionaries(db: Db, documentId?: number, clientId?: number) {
  const rows = sql<
    { id: number; name: string } & Record<'enabled' | 'general' | 'entries' | 'chosen', number>
  >(
    db,
    `SELECT d.id, d.name, d.general, ${IS_ON} AS enabled, own.id IS NOT NULL AS chosen,
       (SELECT count(*) FROM entries WHERE dictionary_id = d.id) AS entries
     FROM dictionaries d ${withChoices('@documentId', `coalesce(@clientId, ${documentClientSql('@documentId')})`)}
     ORDER BY ${CHOSEN_RANK} NULLS LAST, d.rank, d.id`,
  ).all({ documentId, clientId });
  const dictionaries = rows.map(({ id, name, enabled, general, entries }): DictionarySummary => ({
    id,
    name,
    entries,
    enabled: enabled === 1,
    general: general === 1,
    own: id === OWN_DICTIONARY_ID,
  }));
  return { dictionaries, ownChoice: rows.some(({ chosen }) => chosen) };
}

export function rankDictionaries(
  db: Db,
  ranked: readonly Omit<DictionaryChoice, 'name'>[],
  documentId?: number,
): Action {
  const store =
    documentId === undefined
      ? 'UPDATE dictionaries SET enabled = @enabled, rank = @rank WHERE id = @id'
      : `INSERT INTO document_dictionaries (document_id, dictionary_id, enabled, rank)
         SELECT @documentId, id, @enabled, @rank FROM dictionaries WHERE id = @id`;
  const label =
    documentId === undefined ? msg('Arranged the dictionaries') : msg('Chose a document’s dictionaries');
  return step(db, label, () => {
    sql(db, 'DELETE FROM document_dictionaries WHERE document_id = ?').run(documentId ?? null);
    ranked.forEach(({ id, enabled }, rank) =>
      sql(db, store).run({ documentId, id, rank, enabled: Number(enabled || id === OWN_DICTIONARY_ID) }),
    );
  });
}

/** Call inside `write`. */
export function rankForClient(
  db: Db,
  clientId: number,
  ranked: readonly Omit<DictionaryChoice, 'name'>[],
): void {
  sql(db, 'DELETE FROM client_dictionaries WHERE client_id = ?').run(clientId);
  ranked.forEach(({ id, enabled }, rank) =>
    sql(
      db,
      `INSERT OR IGNORE INTO client_dictionaries (client_id, dictionary_id, enabled, rank)
       SELECT ?, id, ?, ? FROM dictionaries WHERE id = ?`,
    ).run(clientId, Number(enabled || id === OWN_DICTIONARY_ID), rank, id),
  );
  markChanged(db, 'lexicon');
}

/** Renames a dictionary, or makes a new one. */
export function nameDictionary(db: Db, name: string, id?: number): Action {
  const label =
    id === undefined
      ? msg('Added the dictionary {name}', { name })
      : msg('Renamed a dictionary to {name}', { name });
  return step(db, label, () => {
    if (sql(db, 'SELECT 1 FROM dictionaries WHERE name = ? AND id IS NOT ?').get(name, id ?? null))
      throw new UserError(msg('There is a dictionary named {name} already.', { name }));
    if (id === undefined) addDictionary(db, name);
    else sql(db, 'UPDATE dictionaries SET name = ? WHERE id = ?').run(name, id);
  });
}

/** Makes a dictionary a general one, or a glossary. */
export function markGeneral(db: Db, id: number, general: boolean): Action {
  const found = listDictionaries(db).dictionaries.find((dictionary) => dictionary.id === id);
  if (!found || found.own)
    throw new UserError(msg('Only an imported or added dictionary can be a general one.'));
  const { name } = found;
  const label = general
    ? msg('Made {name} a general dictionary', { name })
    : msg('Made {name} a glossary', { name });
  return step(db, label, () => {
    sql(db, 'UPDATE dictionaries SET general = ? WHERE id = ?').run(Number(general), id);
  });
}

export function removeDictionary(db: Db, id: number): Action {
  const found = listDictionaries(db).dictionaries.find((dictionary) => dictionary.id === id);
  if (!found || found.own || found.entries > 0)
    throw new UserError(msg('Only an empty dictionary can be deleted. Move or delete its entries first.'));
  if (isShared(db, 'dictionary', id))
    throw new UserError(msg('{name} is shared with the team. Stop sharing it first.', { name: found.name }));
  return step(db, msg('Deleted the dictionary {name}', { name: found.name }), () => {
    sql(db, 'DELETE FROM dictionaries WHERE id = ?').run(id);
  });
}

/** The condition that the term `term` is in a dictionary that is switched on, for a document or in general. */
export const isSwitchedOn = (term: string, documentId = 'NULL') => `(SELECT ${IS_ON}
  FROM entries e CROSS JOIN dictionaries d ON d.id = e.dictionary_id ${withChoices(documentId)}
  WHERE e.id = ${term}.entry_id)`;

export const findDictionary = (db: Db, name: string) =>
  sql<number>(db, 'SELECT id FROM dictionaries WHERE name = ?').pluck().get(name);

/** Call inside `write`. */
export const addDictionary = (db: Db, name: string, general = false) =>
  insert(db, 'INSERT INTO dictionaries (name, general) VALUES (?, ?)', name, Number(general));

/** A dictionary's first entry tells its language. */
export const hasGeneralDictionary = (db: Db, lang: SourceLang) =>
  sql(
    db,
    `SELECT 1 FROM dictionaries d CROSS JOIN terms t INDEXED BY terms_by_entry
     WHERE d.general AND t.entry_id = (SELECT id FROM entries WHERE dictionary_id = d.id LIMIT 1) AND t.lang = ?`,
  ).get(lang) !== undefined;

export function dictionaryNamed(db: Db, name: string): number {
  const id = findDictionary(db, name);
  if (id === undefined) throw new UserError(msg('There is no dictionary named {name}.', { name }));
  return id;
}
