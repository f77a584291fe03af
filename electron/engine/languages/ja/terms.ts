import type { TermProfile } from '../common/terms.ts';
import { anyOf, byWord, startsWith } from '../common/word-lists.ts';

export const terms: TermProfile = {
  introducers: anyOf('複数 一対 いくつ 少なくとも つ 個 及び 又は 並びに 若しくは'),
  adverbials: anyOf('場合 とき 際 ため それぞれ 通常 一般 以下 以上 なお 次 すべて 全て ほぼ 約 等 ら'),
  ambiguous: anyOf('な 時 毎 ごと'),
  relations: anyOf('(?!)'),
  places: anyOf('[上下内外中間側前後] 同士 全体 自体 近傍 付近'),
  ordinals: anyOf('第[一二三四五六七八九十]*'),
  nounEndings: anyOf('部 体 具 材 口 孔 面'),
  labels: anyOf('第 図 式 数式 化学式 ステップ 工程 項 例 形態 文献'),
  bareLabels: anyOf('表 化 数 約 平成 昭和 令和'),
  counters: startsWith(
    'つ$ 個 本$ 枚 種 倍 回$ 度$ 年 月 日$ 時間 分$ 秒 重量 質量 体積 モル ミリ ミクロン 以上 以下 未満 次元 番 号$',
    '[層段点組対相列行台週人名価次極重]$ 段階 [箇かヶカ]所',
  ),
  qualities: anyOf(
    '[状形型製系式] 字[状形型] [板棒筒管環柱帯線膜球層網箱液粒櫛]状 [円矩方]形 [円角][筒柱錐]形 金属製 遠隔 専用 共通 汎用 可動 可変 仮想 既知 未知 中空 長尺',
  ),
  numbered: anyOf('次 次元 相 軸 輪 極 値 価'),
  measures: anyOf('(?:質量|重量|体積|モル)[部%]'),
  conjunctions: anyOf('、 , 及び および 又は または と'),
  noStart: /(?<=(?<!是)非|不)/y,
  coordinators: byWord(['及び および 並びに', 'and'], ['又は または 若しくは もしくは', 'or']),
  verbsInTerms: false,
};
