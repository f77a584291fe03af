import { findIn, type Search } from '../../ui/find-text.ts';

addEventListener(
  'message',
  ({ data: { search, texts } }: MessageEvent<{ search: Search; texts: string[] }>) => {
    postMessage('begun');
    postMessage(texts.map((text) => findIn(text, search)));
  },
);
