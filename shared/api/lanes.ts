/** The thread that answers a call. Each has its own connection, so none holds up another. */
export type Lane = 'save' | 'assist' | 'long' | 'browse' | 'job' | 'team' | 'server';

/** About 1,500 characters of source with their English. */
export const LONG_CALL_BYTES = 12_000;
export const laneForSize = (lane: Lane, bytes: number): Lane =>
  lane === 'assist' && bytes > LONG_CALL_BYTES ? 'long' : lane;

/** Names the workspace that answered. A page sends it back, and is refused once another is open. */
export const WORKSPACE_HEADER = 'Duiyi-Workspace';
