import { wordSet } from '../common/word-lists.ts';

export const STOP_WORDS = wordSet(
  '的 之 了 着 过 地 得 和 与 及 以及 或 或者 并 且 并且 而 但 在 于 对 从 由 向 往 将 把 被 为',
  '是 以 所 所述 上述 该 此 这 那 其 其中 各 每 一 一个 一种 等 也 还 又 均 都 就 则 可 可以 能',
  '能够 会 有 时 个 使 从而 因此',
);
