import { receiveMessageOnPort } from 'node:worker_threads';
import { SOURCE_LANGS } from '../../../shared/text.ts';
import { english } from '../../engine/languages/en/index.ts';
import { languages } from '../../engine/languages/index.ts';
import { remember } from '../../engine/remember.ts';
import type { Token } from '../../engine/text/token.ts';
import { ANSWERED, GONE, type SegmenterLine, type SegmenterRequest, WAITING } from './protocol.ts';

export const SEGMENTED = { ...languages, en: english };

/** Composing a term asks for the same few names and glosses again and again, and each trip waits for a free core. */
const [LONGEST_KEPT, TEXTS_KEPT] = [24, 4000];

/** Has this thread's texts cut at the other end of `line`, or here once that thread has gone. */
export function shareSegmenter({ port, state }: SegmenterLine): void {
  for (const lang of [...SOURCE_LANGS, 'en'] as const) {
    const language = SEGMENTED[lang];
    const tokenizeHere = language.tokenize.bind(language);
    const ask = (text: string) => {
      Atomics.compareExchange(state, 0, ANSWERED, WAITING);
      port.postMessage({ lang, text } satisfies SegmenterRequest);
      // The notice of the answer before may come late, and wake this wait too.
      while (Atomics.load(state, 0) === WAITING) Atomics.wait(state, 0, WAITING);
      if (Atomics.load(state, 0) === GONE) return tokenizeHere(text);
      const answer = receiveMessageOnPort(port)!.message as Token[] | Error;
      if (answer instanceof Error) throw answer;
      return answer;
    };
    const kept = remember(ask, TEXTS_KEPT);
    language.tokenize = (text) =>
      text.length > LONGEST_KEPT || Atomics.load(state, 0) === GONE
        ? ask(text)
        : kept(text).map((token) => ({ ...token }));
  }
}
