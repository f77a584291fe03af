import { expect, it } from 'vitest';
import { inPieces } from './long-text.ts';

const tokensOf = (text) => Array.from(text, (key, start) => ({ key, start, end: start + 1, pos: 'noun' }));

it('cuts a long text after a pause', () => {
  const text = '殼體具有開口、'.repeat(300);
  const pieces = inPieces(tokensOf(text), []).map(({ tokens }) => tokens.map(({ key }) => key).join(''));
  expect([pieces.join(''), pieces.map((piece) => piece.at(-1))]).toEqual([text, ['、', '、', '、', '、']]);
});

it('cuts no known term, where there is no pause', () => {
  const terms = Array.from({ length: 300 }, (_, n) => ({ start: 7 * n, end: 7 * n + 7 }));
  const pieces = inPieces(tokensOf('溫度感測器支架'.repeat(300)), terms);
  expect([pieces.length, pieces.flatMap((piece) => piece.terms)]).toEqual([4, terms]);
});
