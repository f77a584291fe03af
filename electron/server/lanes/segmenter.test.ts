import { expect, it, onTestFinished } from 'vitest';
import { languages } from '../../engine/languages/index.ts';
import { GONE } from './protocol.ts';
import { SegmenterThread } from './segmenter.ts';
import { shareSegmenter } from './shared-segmenter.ts';

it('cuts in the shared thread as a lane would itself, and in the lane once that thread has gone', async () => {
  const text = 'ポンプ（１）は、回転軸に固定された羽根車と、これを囲むケーシングとを備える。';
  const own = Object.values(languages).map((language) => [language, language.tokenize]);
  onTestFinished(() => own.forEach(([language, tokenize]) => (language.tokenize = tokenize)));
  const expected = languages.ja.tokenize(text);
  const tokenizeHere = languages.ja.tokenize;
  let callsHere = 0;
  languages.ja.tokenize = (asked) => (callsHere++, tokenizeHere(asked));

  const thread = new SegmenterThread();
  const line = thread.connect();
  shareSegmenter(line);
  for (let i = 0; i < 200; i++) expect(languages.ja.tokenize(text)).toEqual(expected);
  languages.ja.tokenize('羽根車')[0].start = 9;
  expect(languages.ja.tokenize('羽根車')).toEqual(tokenizeHere('羽根車'));
  expect(callsHere).toBe(0);

  await thread.close();
  expect(line.state[0]).toBe(GONE);
  expect(languages.ja.tokenize(text)).toEqual(expected);
  expect(callsHere).toBe(1);
});
