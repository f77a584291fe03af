import { determinersFrom, many, one } from '../common/determiners.ts';

export const determiners = determinersFrom({
  backReferences: '所述 上述 前述 该',
  pointers: [
    ['此', one('the')],
    ['该等 该些', many('the')],
    ['各', one('each')],
  ],
  vaguePointers: '每 其 这 本',
  phrases: [
    ['所述的 上述的', one('the')],
    ['这些', many('the')],
    ['一 一个 一种 一条 一根 一块 一层 一只', one('a')],
    ['每个 每一 每一个 各个 每个所述 各所述 各该 每一该', one('each')],
    ['至少一 至少一个', one('at least one')],
    ['另一 另一个', one('another')],
    ['多个 多条 多根 多组 复数 复数个 多数个 若干 若干个 数个', many('a plurality of')],
    ['所述多个 多个所述 该多个 该复数个', many('the plurality of')],
    ['一个或多个', many('one or more')],
    ['一对', many('a pair of')],
    ['二 两 两个 二个 两条 两根', many('two')],
    ['两个所述 所述两个 该二 该两', many('the two')],
    ['至少两个', many('at least two')],
    ['三个', many('three')],
    ['四个', many('four')],
  ],
});
