import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Token } from '../../engine/text/token.ts';
import { ANSWERED, type SegmenterLine, type SegmenterRequest, type ToSegmenter } from './protocol.ts';
import { SEGMENTED } from './shared-segmenter.ts';

function answer({ lang, text }: SegmenterRequest): Token[] | Error {
  try {
    return SEGMENTED[lang].tokenize(text);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

function serve(port: MessagePort, state: SegmenterLine['state']): void {
  port.on('message', (request: SegmenterRequest) => {
    port.postMessage(answer(request));
    Atomics.store(state, 0, ANSWERED);
    Atomics.notify(state, 0);
  });
}

parentPort!.on('message', (message: ToSegmenter) => {
  if (message === 'close') process.exit();
  // A failure to load comes again with the first request, which reports it.
  else if ('lang' in message) parentPort!.postMessage(answer(message));
  else serve(message.port, message.state);
});
