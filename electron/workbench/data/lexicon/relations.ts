import { createHash } from 'node:crypto';
import type { Action } from '../../../../shared/history.ts';
import type { RelatedEntry, RelationKind } from '../../../../shared/lexicon.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { type Db, sql } from '../../store/db.ts';
import { editStep, headword } from './edit-step.ts';

const INVERSES: Record<RelationKind, RelationKind> = {
  broader: 'narrower',
  narrower: 'broader',
  related: 'related',
  distinct: 'distinct',
};

/** What each entry, by its uid, is to the one that has these `entries.relations`. */
export const readRelations = (stored: string) =>
  new Map(
    (stored.match(/.+/g) ?? []).map((line) => line.split(' ').reverse() as [uid: string, kind: RelationKind]),
  );

const rowOf = (db: Db, id: number) =>
  sql<Record<'uid' | 'relations', string>>(db, 'SELECT uid, relations FROM entries WHERE id = ?').get(id);

const entryWithUid = (db: Db, uid: string) =>
  sql<number>(db, `SELECT id FROM entries WHERE uid = ? AND uid <> ''`).pluck().get(uid);

/** The preferred terms, such as "閥 / valve". */
const nameOf = (db: Db, id: number) =>
  sql<string>(
    db,
    `SELECT group_concat(text, ' / ' ORDER BY lang DESC) FROM (
       SELECT lang, text, max(usage = 'preferred') FROM terms WHERE entry_id = ? GROUP BY lang)`,
  )
    .pluck()
    .get(id)!;

/** Made from the entry itself, so that two of a team who relate it at once give it the same one. */
function uidOf(db: Db, id: number): string {
  let { uid } = rowOf(db, id)!;
  if (uid) return uid;
  const dictionary = sql<string>(
    db,
    'SELECT name FROM dictionaries d JOIN entries e ON e.dictionary_id = d.id WHERE e.id = ?',
  )
    .pluck()
    .get(id)!;
  uid = `${dictionary}\n${nameOf(db, id)}`;
  do uid = createHash('sha256').update(uid).digest('hex').slice(0, 16);
  while (entryWithUid(db, uid) !== undefined);
  sql(db, 'UPDATE entries SET uid = ? WHERE id = ?').run(uid, id);
  return uid;
}

export function nameOfUid(db: Db, uid: string): string | undefined {
  const id = entryWithUid(db, uid);
  return id === undefined ? undefined : nameOf(db, id);
}

export function storeRelations(db: Db, id: number, relations: Iterable<[uid: string, kind: string]>): void {
  const stored = Array.from(relations, ([uid, kind]) => `${kind} ${uid}`).join('\n');
  sql(db, 'UPDATE entries SET relations = ? WHERE id = ?').run(stored, id);
}

function setOneEnd(db: Db, id: number, otherId: number, kind?: RelationKind): void {
  const relations = readRelations(rowOf(db, id)!.relations);
  if (kind) relations.set(uidOf(db, otherId), kind);
  else relations.delete(uidOf(db, otherId));
  storeRelations(db, id, relations);
}

/** Says what `otherId` is to `id`, in place of what it was; with no kind, nothing. Call inside `write`. */
export function setRelation(db: Db, id: number, otherId: number, kind?: RelationKind): void {
  if (id === otherId || !rowOf(db, id) || !rowOf(db, otherId)) return;
  setOneEnd(db, id, otherId, kind);
  setOneEnd(db, otherId, id, kind && INVERSES[kind]);
}

/** A relation to a deleted entry is passed over, and holds again when an undo brings that back. */
export const relationsOf = (db: Db, id: number): RelatedEntry[] =>
  [...readRelations(rowOf(db, id)?.relations ?? '')].flatMap(([uid, kind]) => {
    const entryId = entryWithUid(db, uid);
    return entryId === undefined ? [] : { kind, entryId, name: nameOf(db, entryId) };
  });

function isAbove(db: Db, top: number, id: number, besides: number): boolean {
  const reached = new Set([id]);
  for (const each of reached)
    for (const { kind, entryId } of relationsOf(db, each))
      if (kind === 'broader' && !(each === id && entryId === besides)) reached.add(entryId);
  return reached.has(top);
}

export function relateEntries(db: Db, id: number, otherId: number, kind?: RelationKind): Action {
  const names = { term: headword(db, id), other: headword(db, otherId) };
  const [lower, upper] = kind === 'narrower' ? [otherId, id] : [id, otherId];
  if (id === otherId || ((kind === 'broader' || kind === 'narrower') && isAbove(db, lower, upper, lower)))
    throw new UserError(msg('An entry cannot be related to itself, or be broader than itself.'));
  const label = kind ? msg('Related {term} to {other}', names) : msg('Unlinked {term} from {other}', names);
  return editStep(db, label, [], () => setRelation(db, id, otherId, kind));
}

/** "Both are right": the entries are no longer a duplicate or a conflict of each other. */
export function keepApart(db: Db, entryIds: readonly number[]): Action {
  const label = msg('Kept the entries of {term} apart', { term: headword(db, entryIds[0]) });
  return editStep(db, label, [], () => {
    for (const id of entryIds) {
      const related = new Set(relationsOf(db, id).map(({ entryId }) => entryId));
      for (const other of entryIds) if (!related.has(other)) setRelation(db, id, other, 'distinct');
    }
  });
}
