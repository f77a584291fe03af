import { expect, it } from 'vitest';
import { createLimiter } from './connections.ts';

it('sends what the user waits for first, and never what was given up', async () => {
  const limited = createLimiter(1);
  const sent = [];
  const stale = new AbortController();
  const call = (name, background, { signal } = new AbortController()) =>
    limited.send(async () => sent.push(name), signal, background);
  const calls = [call('first'), call('other row', true), call('stale', false, stale), call('active row')];
  stale.abort();
  await Promise.allSettled(calls);
  expect(sent).toEqual(['first', 'active row', 'other row']);
});

it('says when the user has been served, whatever runs in the background', async () => {
  const limited = createLimiter(2);
  const { signal } = new AbortController();
  const answer = Promise.withResolvers();
  const order = [];
  void limited.send(() => new Promise(() => {}), signal, true);
  void limited.send(() => answer.promise.then(() => order.push('answered')), signal);
  const served = limited.served().then(() => order.push('served'));
  setTimeout(answer.resolve);
  await served;
  expect(order).toEqual(['answered', 'served']);
});
