import { determinersFrom, many, one } from '../common/determiners.ts';

export const determiners = determinersFrom({
  backReferences: '前記 上記 当該 該',
  pointers: [['各', one('each')]],
  vaguePointers: '本 同 両',
  phrases: [
    ['この その', one('the')],
    ['前記各 それぞれの', one('each')],
    ['少なくとも1つの 少なくとも一つの', one('at least one')],
    ['複数の', many('a plurality of')],
    ['前記複数の', many('the plurality of')],
    ['一対の', many('a pair of')],
    ['前記一対の', many('the pair of')],
    ['2つの 二つの', many('two')],
  ],
});
