import { OWN_DICTIONARY_ID } from '../../../../shared/lexicon.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import type { RecordKind, Share, ShareChoice, TeamAddress } from '../../../../shared/team.ts';
import { addDictionary, findDictionary, listDictionaries } from '../../data/lexicon/dictionaries.ts';
import { findOrAddMemory, listMemories } from '../../data/memory/memories.ts';
import { forgetBases, noteChanged } from '../../data/team/links.ts';
import { getMembership, setMembership, updateMembership } from '../../data/team/membership.ts';
import { addShare, collectionOf, dropShare, forgetTeam, isShared, listShares, moveCursor, shareOf, type ShareRow } from '../../data/team/shares.ts';
import type { Db } from '../../store/db.ts';
import { keepSecret } from '../../store/secrets.ts';
import { write } from '../../store/write.ts';
import { RECORD_KINDS } from './record-kinds.ts';
import { parseAddress, secretName, TeamConnection } from './postgres/connection.ts';
import { askState } from './postgres/requests.ts';

/** No clock of a server has it, so the next sync reads every share. */
const UNKNOWN_CLOCK = -1;

/** Nothing is shared until `setShared` says so. */
export async function joinTeam(db: Db, given: TeamAddress): Promise<void> {
  const team = parseAddress(given);
  const server = new TeamConnection(team);
  const { teamId, right, collections } = await askState(server).finally(() => server.close());
  const before = getMembership(db);
  if (before && before.teamId !== teamId)
    throw new UserError(msg('This workspace is in another team. Leave that first.'));
  const { address, password, certificate } = team;
  if (password) keepSecret(secretName(address), password);
  const unsynced = { clock: UNKNOWN_CLOCK, syncedAt: null, received: 0 };
  setMembership(db, { ...unsynced, ...before, address, certificate, teamId, right, collections, failure: null });
}

/** The workspace keeps all that it has, and the team too. */
export function leaveTeam(db: Db): void {
  const membership = getMembership(db);
  if (!membership) return;
  write(db, () => {
    forgetTeam(db);
    setMembership(db, null);
  });
  keepSecret(secretName(membership.address), '');
}

function offerRows(db: Db, { kind, localId }: Pick<ShareRow, 'kind' | 'localId'>): void {
  for (const [recordKind, { sharedAs, idsSql }] of Object.entries(RECORD_KINDS))
    if (sharedAs === kind) noteChanged(db, recordKind as RecordKind, idsSql, localId);
}

/** For a server that was put back to an earlier day: it gets again whatever it has lost. */
export function offerAllAgain(db: Db): void {
  write(db, () => {
    forgetBases(db);
    for (const share of listShares(db)) {
      moveCursor(db, share.collection, 0);
      offerRows(db, share);
    }
    updateMembership(db, { clock: UNKNOWN_CLOCK });
  });
}

function localIdOf(db: Db, { kind, name }: Share): number {
  if (kind === 'decisions') return 0;
  if (!name) throw new UserError(msg('A shared memory or dictionary needs a name.'));
  const id = kind === 'memory' ? findOrAddMemory(db, name) : (findDictionary(db, name) ?? addDictionary(db, name));
  // Its entries would carry an accepted pair past the reviewers.
  if (kind === 'dictionary' && id === OWN_DICTIONARY_ID)
    throw new UserError(msg('{name} holds your accepted pairs. Share the decisions instead.', { name }));
  return id;
}

/** A memory or a dictionary that only the team has is made here. */
export function setShared(db: Db, { kind, name, isShared: wanted }: Share & { isShared: boolean }): void {
  const share = { kind, name: kind === 'decisions' ? '' : name };
  write(db, () => {
    if (!getMembership(db)) throw new UserError(msg('This workspace has not joined a team.'));
    if (wanted === listShares(db).some(({ collection }) => collection === collectionOf(share))) return;
    if (wanted) {
      const localId = localIdOf(db, share);
      if (isShared(db, kind, localId)) throw new UserError(msg('{name} is shared already, by its earlier name.', { name }));
      addShare(db, share, localId);
      offerRows(db, { kind, localId });
    } else dropShare(db, collectionOf(share));
    updateMembership(db, { clock: UNKNOWN_CLOCK });
  });
}

/** What is shared, what the team has, and what this workspace could share. */
export function listShareChoices(db: Db): ShareChoice[] {
  const shared = listShares(db).map(({ collection }) => collection);
  const inTeam = getMembership(db)?.collections ?? [];
  const unshared = (kind: Share['kind'], all: readonly { id: number; name: string }[]) =>
    all.filter(({ id }) => !isShared(db, kind, id)).map(({ name }) => collectionOf({ kind, name }));
  const here = [
    ...shared,
    ...unshared('decisions', [{ id: 0, name: '' }]),
    ...unshared('memory', listMemories(db)),
    ...unshared('dictionary', listDictionaries(db).dictionaries.filter(({ own }) => !own)),
  ];
  return [...new Set([...here, ...inTeam])].sort().map((collection) => ({
    ...shareOf(collection),
    isShared: shared.includes(collection),
    inTeam: inTeam.includes(collection),
    isHere: here.includes(collection),
  }));
}
