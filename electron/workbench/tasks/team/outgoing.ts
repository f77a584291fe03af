import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  type Batch,
  batchOnItsWay,
  changedRows,
  type Link,
  linkOfRecord,
  linkOfRow,
  noteUnchanged,
  type RowRef,
  storeBatch,
  storeLink,
} from '../../data/team/links.ts';
import type { Fields } from '../../data/team/shared-rows.ts';
import { listShares, type ShareRow } from '../../data/team/shares.ts';
import { type Db, now } from '../../store/db.ts';
import { currentUser } from '../../store/settings.ts';
import { write } from '../../store/write.ts';
import { RECORD_KINDS } from './record-kinds.ts';
import type { Change } from './postgres/requests.ts';

/** About 50 ms of the workspace's one writer, which a save may wait for. */
export const BATCH_SIZE = 500;

export const baseOf = (link: Link | undefined) => (link?.base ? (JSON.parse(link.base) as Fields) : null);

/** The row, if it is still in a memory or a dictionary that is shared. */
export function readShared(db: Db, shares: readonly ShareRow[], { kind, rowId }: RowRef) {
  const rows = RECORD_KINDS[kind];
  const row = rows.read(db, rowId);
  const share = shares.find((each) => each.kind === rows.sharedAs && each.localId === row?.localId);
  return row && share && { ...row, collection: share.collection };
}

/** A row that has moved to another memory or dictionary is deleted from one, and new in the other. */
function changesOf(db: Db, shares: readonly ShareRow[], ref: RowRef, newUid: string): Omit<Change, 'kind'>[] {
  const row = readShared(db, shares, ref);
  const naturalUid = row && RECORD_KINDS[ref.kind].uidOf?.(row);
  const link = linkOfRow(db, ref) ?? (naturalUid === undefined ? undefined : linkOfRecord(db, naturalUid));
  const isSameRecord = link?.collection === row?.collection;
  const changes: Omit<Change, 'kind'>[] = [];
  if (link?.base && !isSameRecord) {
    changes.push({
      uid: link.uid,
      collection: link.collection,
      before: baseOf(link),
      after: null,
      stamp: { about: '' },
    });
    storeLink(db, { ...link, base: null, held: null });
  }
  const before = isSameRecord ? baseOf(link) : null;
  if (row && !isDeepStrictEqual(before, row.fields)) {
    const { collection, fields: after, stamp } = row;
    const uid = isSameRecord ? link!.uid : (naturalUid ?? newUid);
    changes.push({ uid, collection, before, after, stamp });
    storeLink(db, { ...ref, uid, collection, base: JSON.stringify(after), held: null });
  }
  return changes;
}

/** PostgreSQL stores no NUL in a text. */
const withoutNul = (json: string) => json.replace(/(?<!\\)((?:\\\\)*)\\u0000/g, '$1');

/**
 * The batch that has not been answered, or else a new one of the rows that have changed. Making it is one transaction,
 * so that a change is in exactly one batch however the program ends.
 */
export function nextBatch(db: Db): Batch | undefined {
  while (!batchOnItsWay(db) && changedRows(db, 1).length > 0) {
    write(db, () => {
      const [id, shares, signature] = [randomUUID(), listShares(db), { by: currentUser(db), at: now() }];
      const changes = changedRows(db, BATCH_SIZE).flatMap((ref, i) => {
        noteUnchanged(db, ref);
        return changesOf(db, shares, ref, `${id}-${i}`).map((change): Change => ({
          ...change,
          kind: ref.kind,
          stamp: { ...signature, ...change.stamp },
        }));
      });
      if (changes.length > 0)
        storeBatch(db, { id, size: changes.length, changes: withoutNul(JSON.stringify(changes)) });
    });
  }
  return batchOnItsWay(db);
}
