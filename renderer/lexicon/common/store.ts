import { create } from 'zustand';
import type { EntryQuery } from '../../../shared/api/lexicon.ts';

export type LexiconTab =
  'entries' | 'words' | 'duplicates' | 'conflicts' | 'senses' | 'dictionaries' | 'starter' | 'history';

interface LexiconState {
  tab: LexiconTab;
  query: EntryQuery;
  /** The row that the keys move from. */
  activeIndex: number;
  /** The entry on show, which stays when an edit moves its row. Without one, it is that of the active row. */
  activeId?: number;
  selected: ReadonlySet<number>;
  /** What the Words tab looks up. */
  word: string;
}

export const useLexicon = create<LexiconState>(() => ({
  tab: 'entries',
  query: { search: '' },
  activeIndex: 0,
  selected: new Set(),
  word: '',
}));

export const showEntries = (query: EntryQuery, activeId?: number) =>
  useLexicon.setState({ tab: 'entries', query, activeIndex: 0, activeId, selected: new Set() });

export const narrowEntries = (change: Partial<EntryQuery>) =>
  showEntries({ ...useLexicon.getState().query, ...change });

export const showWord = (word: string) => useLexicon.setState({ tab: 'words', word });
