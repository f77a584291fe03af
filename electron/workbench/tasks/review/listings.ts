import type { QueueSummary, QueueView } from '../../../../shared/review.ts';
import { minedSentenceDomains } from '../../data/pairs/mining-state.ts';
import { hasPairs } from '../../data/pairs/read-pairs.ts';
import { rankingState } from '../../learning/mining/rerank.ts';
import type { Db } from '../../store/db.ts';
import { revisionOf } from '../../store/revisions.ts';
import { type ListedQueue, listQueue, readCandidate } from './queue.ts';

/** A view as it was listed once: deciding on a pair moves no row under the reviewer's hands. */
export interface Queue extends QueueView {
  listing: string;
}

interface Listing extends ListedQueue {
  /** That of the mined counts, when it was listed. */
  revision: string;
}

const LISTINGS_KEPT = 4;
const listings = new WeakMap<Db, Map<string, Listing>>();

function listingOf(db: Db, { listing, by, filter }: Queue): Listing {
  if (!listings.has(db)) listings.set(db, new Map());
  const kept = listings.get(db)!;
  const name = JSON.stringify([listing, by, filter]);
  const found = kept.get(name) ?? {
    revision: revisionOf(db, 'mined counts'),
    ...listQueue(db, { by, filter }),
  };
  kept.delete(name);
  kept.set(name, found);
  if (kept.size > LISTINGS_KEPT) kept.delete(kept.keys().next().value!);
  return found;
}

export function queueSummary(db: Db, queue: Queue): QueueSummary {
  const { ids, revision } = listingOf(db, queue);

  return {
    total: ids.length,
    hasPairs: hasPairs(db),
    domains: minedSentenceDomains(db),
    isOutdated: revision !== revisionOf(db, 'mined counts'),
    ...rankingState(db),
  };
}

export function queuePage(db: Db, queue: Queue, offset: number, limit: number) {
  const listing = listingOf(db, queue);
  return listing.ids.slice(offset, offset + limit).map((id) => readCandidate(db, id, listing));
}

export const queueIds = (db: Db, queue: Queue) => listingOf(db, queue).ids;
