import { create } from 'zustand';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { selectedWords } from '../editor/go-to.ts';
import { useTranslate } from '../state/store.ts';

export interface Pair {
  source: string;
  target: string;
}

export async function decide(pair: Pair, status: 'approved' | 'rejected', corrects?: Pair): Promise<void> {
  const { lang } = useTranslate.getState().document!;
  // The focus goes back to the English without waiting for the screen to be read again.
  void announce(await api.review.decide({ lang, ...pair, status, corrects }));
}

/** The pair that the Add term dialog starts from, while it is open. */
export const useNewTerm = create<{ pair?: Pair }>(() => ({}));

export const addTermFromSelection = () => useNewTerm.setState({ pair: selectedWords() });
