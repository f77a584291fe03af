import { isDeepStrictEqual } from 'node:util';
import { msg, UserError } from '../../../../shared/message.ts';
import { relatedIn } from '../../data/lexicon/shared-entries.ts';
import { listConflicts, replaceConflicts } from '../../data/team/conflicts.ts';
import { type Batch, batchOnItsWay, dropBatch } from '../../data/team/links.ts';
import { getMembership, type Membership, updateMembership } from '../../data/team/membership.ts';
import { listShares } from '../../data/team/shares.ts';
import { type Db, now } from '../../store/db.ts';
import { explainFailure } from '../../store/failures.ts';
import { type Job, unwatched } from '../../store/job.ts';
import { tryLock } from '../../store/locks.ts';
import { write } from '../../store/write.ts';
import { takeHeldRecords, takeRecords } from './incoming.ts';
import { BATCH_SIZE, nextBatch } from './outgoing.ts';
import { TeamConnection } from './postgres/connection.ts';
import {
  askConflicts,
  askRecords,
  askState,
  sendBatch,
  sendSettlement,
  type TeamState,
} from './postgres/requests.ts';
import { offerAllAgain } from './sharing.ts';

/** Noting the time is a write, and a quiet team needs few. */
const NOTE_TIME_EVERY_MS = 60_000;

export function requireMembership(db: Db): Membership {
  const membership = getMembership(db);
  if (!membership) throw new UserError(msg('This workspace has not joined a team.'));
  return membership;
}

/** Keeps one workspace in step with its team's server. */
export class TeamSync {
  readonly #db: Db;
  #server: TeamConnection | undefined;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Does a short stretch of the work, which can be stopped anywhere. True once nothing is left to do. */
  async step(): Promise<boolean> {
    const membership = requireMembership(this.#db);
    // The window and a command may both be at work.
    const lock = tryLock(this.#db.name, 'team');
    if (!lock) return false;
    try {
      return await this.#exchange(requireMembership(this.#db));
    } catch (error) {
      const failure = explainFailure(error);
      if (JSON.stringify(failure) !== JSON.stringify(membership.failure))
        updateMembership(this.#db, { failure });
      throw error;
    } finally {
      lock.release();
    }
  }

  async finish(job: Job = unwatched): Promise<void> {
    while (!(await this.step())) job.progress(msg('Syncing with the team'));
  }

  async settle(conflictId: number, take: boolean): Promise<void> {
    const wasFirst = await sendSettlement(this.#connect(requireMembership(this.#db)), conflictId, take);
    await this.step();
    if (!wasFirst) throw new UserError(msg('Someone else has settled this already.'));
  }

  close(): void {
    this.#server?.close();
  }

  #connect({ address, certificate }: Membership): TeamConnection {
    if (!isDeepStrictEqual(this.#server?.team, { address, certificate })) {
      this.close();
      this.#server = new TeamConnection({ address, certificate });
    }
    return this.#server!;
  }

  async #exchange(membership: Membership): Promise<boolean> {
    const db = this.#db;
    const server = this.#connect(membership);
    const state = await askState(server);
    if (state.teamId !== membership.teamId) {
      const { address } = membership;
      throw new UserError(
        msg('{address} now holds another team. Leave the team, and join again.', { address }),
      );
    }
    if (state.clock < membership.clock) offerAllAgain(db);

    const maySend = state.right !== 'read';
    const send = async (batch: Batch | undefined) => {
      if (!batch) return false;
      await sendBatch(server, batch);
      write(db, () => dropBatch(db, batch.id));
      return true;
    };
    // What is on its way goes first, or the server's older records would be taken for news.
    if (maySend && (await send(batchOnItsWay(db)))) return false;
    // Receiving before sending finds the rows that the server has already.
    if (state.clock !== getMembership(db)!.clock && !(await this.#receive(server, state))) return false;
    this.#noteReceived(takeHeldRecords(db));
    if (maySend && (await send(nextBatch(db)))) return false;

    const { right, collections } = state;
    const isNews = !isDeepStrictEqual(membership, { ...membership, right, collections, failure: null });
    if (isNews || Date.now() - Date.parse(membership.syncedAt ?? '0') > NOTE_TIME_EVERY_MS)
      updateMembership(db, { right, collections, failure: null, syncedAt: now() });
    return true;
  }

  /** A page of each share. True once all has come in. */
  async #receive(server: TeamConnection, { clock }: TeamState): Promise<boolean> {
    const db = this.#db;
    const shares = listShares(db);
    let isAll = true;
    for (const share of shares) {
      const records = await askRecords(server, share.collection, share.cursor, BATCH_SIZE);
      if (records.length > 0) write(db, () => this.#noteReceived(takeRecords(db, share, records)));
      isAll &&= records.length < BATCH_SIZE;
    }
    if (!isAll) return false;
    const conflicts = await askConflicts(
      server,
      shares.map(({ collection }) => collection),
    );
    write(db, () => {
      const named = conflicts.map((conflict) => ({
        ...conflict,
        related: relatedIn(db, conflict.field) ?? null,
      }));
      if (!isDeepStrictEqual(named, listConflicts(db))) {
        replaceConflicts(db, named);
        this.#noteReceived(1);
      }
      // A share that was added meanwhile has yet to come in.
      if (listShares(db).length === shares.length)
        updateMembership(db, { clock, syncedAt: now(), failure: null });
    });
    return true;
  }

  #noteReceived(count: number): void {
    if (count > 0)
      updateMembership(this.#db, { received: requireMembership(this.#db).received + count, failure: null });
  }
}

const syncs = new WeakMap<Db, TeamSync>();

/** The one of this connection, which keeps its line to the server open. */
export function syncOf(db: Db): TeamSync {
  if (!syncs.has(db)) syncs.set(db, new TeamSync(db));
  return syncs.get(db)!;
}
