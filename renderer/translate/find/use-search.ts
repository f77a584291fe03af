import { create } from 'zustand';
import type { Hit, Search } from './search.ts';

/** `opened` counts the requests to search, and is 0 while the find bar is closed. */
export const useSearch = create<{ opened: number; search: Search; current?: Hit }>(() => ({
  opened: 0,
  search: { query: '' },
}));
