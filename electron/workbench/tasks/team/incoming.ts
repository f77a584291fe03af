import { isDeepStrictEqual } from 'node:util';
import { hasChanges, heldLinks, type Link, linkOfRecord, linkOfRow, noteUnchanged, storeLink } from '../../data/team/links.ts';
import { listShares, moveCursor, type ShareRow } from '../../data/team/shares.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { baseOf, readShared } from './outgoing.ts';
import { RECORD_KINDS } from './record-kinds.ts';
import type { TeamRecord } from './postgres/requests.ts';

/** Two members who both have a row before they share it must not end with two. */
function linkToUnsentRow(db: Db, { collection, localId }: ShareRow, { uid, kind, fields, stamp }: TeamRecord) {
  if (!fields || !hasChanges(db, kind)) return undefined;
  const rowId = RECORD_KINDS[kind]
    .alike(db, { localId, fields, stamp })
    .find((id) => !linkOfRow(db, { kind, rowId: id }));
  return rowId === undefined ? undefined : ({ kind, rowId, uid, collection, base: null, held: null } satisfies Link);
}

const fieldsIn = (db: Db, share: ShareRow, link: Link | undefined) =>
  (link && readShared(db, [share], link)?.fields) ?? null;

/** Says whether the workspace has changed. A row with a change of its own is left for the server to merge. */
function takeRecord(db: Db, share: ShareRow, record: TeamRecord): boolean {
  const { uid, kind, fields, stamp } = record;
  const rows = RECORD_KINDS[kind];
  const link = linkOfRecord(db, uid) ?? linkToUnsentRow(db, share, record);
  const here = fieldsIn(db, share, link);
  const isSame = isDeepStrictEqual(here, fields);
  if (link && !isSame && !isDeepStrictEqual(here, baseOf(link))) {
    storeLink(db, { ...link, held: JSON.stringify(record) });
    return false;
  }

  let rowId = link?.rowId;
  if (!isSame && fields) rowId = rows.store(db, { localId: share.localId, fields, stamp }, here ? rowId : undefined);
  else if (!isSame) rows.remove(db, rowId!);
  if (rowId === undefined) return false;
  // As it was stored, so that nothing that storing tidies is sent back as a change.
  const base = fields && JSON.stringify(isSame ? here : rows.read(db, rowId)!.fields);
  storeLink(db, { kind, rowId, uid, collection: share.collection, base, held: null });
  // A row that has left this share may be news for another.
  if (fields || !rows.read(db, rowId)) noteUnchanged(db, { kind, rowId });
  return !isSame;
}

/** Gives the number of rows that have changed. */
export function takeRecords(db: Db, share: ShareRow, records: readonly TeamRecord[]): number {
  return write(db, () => {
    const changed = records.filter((record) => takeRecord(db, share, record)).length;
    moveCursor(db, share.collection, records.at(-1)!.seq);
    return changed;
  });
}

/** Takes the records that were held for a change which has since been undone, and so will never be sent. */
export function takeHeldRecords(db: Db): number {
  const shares = listShares(db);
  return heldLinks(db).filter((link) => {
    const share = shares.find(({ collection }) => collection === link.collection)!;
    if (!isDeepStrictEqual(fieldsIn(db, share, link), baseOf(link))) return false;
    return write(db, () => takeRecord(db, share, JSON.parse(link.held!) as TeamRecord));
  }).length;
}
