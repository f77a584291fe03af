import { expect, it } from 'vitest';
import { createLimiter } from './connections.ts';

it('sends what the user waits for first, and never what was given up', async () => {
  const limited = createLimiter(1);
  const sent = [];
  const stale = new AbortController();
  const call = (name, background, { signal } = new AbortController()) =>
    limited(async () => sent.push(name), signal, background);
  const calls = [call('first'), call('other row', true), call('stale', false, stale), call('active row')];
  stale.abort();
  await Promise.allSettled(calls);
  expect(sent).toEqual(['first', 'active row', 'other row']);
});
