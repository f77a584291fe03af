import { expect, test } from 'vitest';
import { createPhraseModel } from '../drafting/phrase-model.ts';
import { learnedFrame } from './learned-frames.ts';

const memoryWith = (followers) =>
  createPhraseModel((word) => {
    const of = new Map<string, number>(Object.entries(followers[word] ?? {}));
    return { of, total: [...of.values()].reduce((sum, count) => sum + count, 0) };
  });

test('a clear habit of the memory replaces the vocabulary’s preposition, and a slight lead does not', () => {
  const partnerWith = (connected) => learnedFrame(memoryWith({ connected }), 'connect', { with: 'to' }).with;
  expect(partnerWith({ with: 9, to: 1 })).toBe('with');
  expect(partnerWith({ with: 9, to: 6 })).toBe('to');
  expect(partnerWith({ by: 30 })).toBe('to');
});

test('only a verb that the vocabulary lacks gains a preposition', () => {
  const memory = memoryWith({ dovetailed: { to: 4, and: 1 }, impinges: { upon: 3 } });
  expect(learnedFrame(memory, 'dovetail', {}, true)).toMatchObject({ at: 'to', state: true });
  expect(learnedFrame(memory, 'impinge', {}, true).obj).toBe('upon');
  expect(learnedFrame(memory, 'impinge', {}).obj).toBeUndefined();
});
