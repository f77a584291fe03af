import { create } from 'zustand';
import type { Search } from '../../ui/find-text.ts';
import type { Hit } from './search.ts';

/** `opened` counts the requests to search, and is 0 while the find bar is closed. */
export const useSearch = create<{ opened: number; search: Search; current?: Hit }>(() => ({
  opened: 0,
  search: { query: '' },
}));
