import type { Completer } from '../electron/engine/drafting/completion/completer.ts';

export interface Sentence {
  id: string;
  source: string;
  target: string;
  /** A machine's translation. */
  draft?: string;
}

/** The weights are fitted on these of the machine-translated sentences, and the others are scored. */
export const isForFitting = ({ id }: Sentence) => Number(/\d+$/.exec(id)?.[0]) % 4 === 1;

/** The keys pressed to type `english`, as score.mjs counts them: one takes an offer whenever all of it is right. */
export function typeOut(completer: Completer, english: string): number {
  let keys = 0;
  for (let at = 0; at < english.length; keys++) {
    const offer = completer.complete(english.slice(0, at));
    at += offer && english.startsWith(offer, at) ? offer.length : 1;
  }
  return keys;
}
