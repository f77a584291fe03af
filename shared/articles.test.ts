import { expect, it } from 'vitest';
import { indefiniteArticle } from './articles.ts';

it('chooses a or an by sound', () => {
  const an = [
    'opening',
    'LED chip',
    'X-shaped groove',
    'hour hand',
    '8-bit bus',
    'unlocking pin',
    'upper cover',
  ];
  const a = [
    'recess',
    'U-shaped clip',
    'USB port',
    'one-way valve',
    'unit',
    'user',
    'RAM',
    '180 degree bend',
  ];
  expect(an.filter((phrase) => indefiniteArticle(phrase) !== 'an')).toEqual([]);
  expect(a.filter((phrase) => indefiniteArticle(phrase) !== 'a')).toEqual([]);
});
