import { wordSet } from '../common/word-lists.ts';

export const STOP_WORDS = wordSet(
  'の は が を に へ と で も や か から まで より て た だ な ない し する れる られる れ さ いる',
  'ある あり なる こと もの ため よう この その あの これ それ 前記 上記 該 当該 各 及び および 又は',
  'または 並びに また かつ において における によって により として',
);
