import { hash } from 'node:crypto';
import { expect, it } from 'vitest';
import { TEAM_MIGRATIONS } from './schema.ts';

it("never changes a released migration, since teams' databases have run it as it was", () => {
  const released = ['b4ba281fb4bbe233'];
  expect(released.map((_, i) => hash('sha256', TEAM_MIGRATIONS[i]).slice(0, 16))).toEqual(released);
});
