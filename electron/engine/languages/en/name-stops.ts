import { english } from './index.ts';

/** The words of Table 2 of Takahashi et al. that our stop words lack. The paper prints only a part of its 143. */
const FURTHER_STOPS = new Set(
  'about after before how why because whether am less more ago almost ever'.split(' '),
);

/** Whether the papers' term rules take this word to be outside every term. */
export const stopsAName = (key: string) => english.isStopWord(key) || FURTHER_STOPS.has(key);
