import { useState } from 'react';
import type { Action } from '../../../shared/history.ts';
import type { QueuePage } from '../../../shared/lexicon.ts';
import { announce } from '../../services/history.ts';

/** The place in a queue. A decided item leaves at once, so that the next key acts on the next one. */
export function useQueue<Item>(page: QueuePage<Item> | undefined, keyOf: (item: Item) => string) {
  const [place, setPlace] = useState<{ index: number; key?: string }>({ index: 0 });
  const [leaving, setLeaving] = useState<readonly string[]>([]);
  const items = page?.items.filter((item) => !leaving.includes(keyOf(item))) ?? [];
  const held = items.findIndex((item) => keyOf(item) === place.key);
  const within = (index: number) => Math.max(0, Math.min(index, items.length - 1));
  const index = held >= 0 ? held : within(place.index);
  const active = items.at(index);

  async function decide(step: () => Promise<Action>): Promise<void> {
    const key = keyOf(active!);
    setPlace({ index });
    setLeaving((keys) => [...keys, key]);
    try {
      await announce(await step());
    } finally {
      setLeaving((keys) => keys.filter((each) => each !== key));
    }
  }

  return {
    items,
    index,
    active,
    keyOf,
    decide,
    total: page && page.total - (page.items.length - items.length),
    moveTo: (to: number) =>
      setPlace({ index: within(to), key: items[within(to)] && keyOf(items[within(to)]) }),
    restart: () => setPlace({ index: 0 }),
  };
}

export type Queue<Item> = ReturnType<typeof useQueue<Item>>;
