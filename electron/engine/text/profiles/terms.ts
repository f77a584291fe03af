import type { SourceLang } from '../../../../shared/text.ts';

/** How words stand towards the terms around them. Each pattern matches a whole folded word. */
export interface TermProfile {
  /** Words before a part name that are no part of it. */
  determiners: readonly string[];
  /** Counting words, and the verbs and particles that a noun phrase follows. Never inside a term. */
  introducers: RegExp;
  /** Words that a verb follows. Never inside a term. */
  adverbials: RegExp;
  /** Words that introduce a term in one place and belong to one in another (对 in 对向基板). */
  ambiguous: RegExp;
  /** Verbs that relate two parts, and that also name parts (连接 in 连接杆). */
  relations: RegExp;
  /** Words of place, which follow a term or start one (上 in 上盖) but end none. */
  places: RegExp;
  ordinals: RegExp;
  /** Endings that make a noun of the verb before them (物 in 组成物). */
  nounEndings: RegExp;
  /** A number after one of these is no reference sign. */
  labels: RegExp;
  /** A number after one of these is a sign only in brackets (表1, but 压力表(1)). */
  bareLabels: RegExp;
  /** A number before one of these is a quantity. It matches the start of the word. */
  counters: RegExp;
  /** What joins bare signs into a list. */
  conjunctions: RegExp;
  /** Whether the tagger's verbs and function words can be inside a term. */
  verbsInTerms: boolean;
}

const anyOf = (...lists: string[]) => new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})$`);
const startsWith = (...lists: string[]) => new RegExp(`^(?:${lists.join(' ').replaceAll(' ', '|')})`);

const CLASSIFIERS = '[个种根块条组对片只台套排件张颗枚支道些类圈]';

export const TERM_PROFILES: Record<SourceLang, TermProfile> = {
  zh: {
    determiners: ['所述', '上述', '前述', '该等', '该些', '该', '各', '每', '此', '其', '这', '本'],
    introducers: anyOf(
      `[一两] [每各这该此另任同]?[一二两三四五六七八九十数几多]*[个种些] [每各这该此另任]?[一二两三四五六七八九十数几多]+${CLASSIFIERS}`,
      `[每各这该]${CLASSIFIERS} 若干.? 复数.? 多数个 至少.* [另任同每]一 述 的 之 了 着 和 与 及 以及 及其 或 或者 或是 于 在 由 将 把 被 是`,
      '包括 包含 有 含有 [开装套布铺安]设 [具设带装开置套连配接还]有 [位设置对关由至属处基介]于 固定设置 通过 经由 经过 借由 藉由 透过 利用 采用 使用 根据 依据 按照 作为 成为 称为 分为',
      '使 使得 让 当 沿 沿着 朝向 朝着 靠近 远离 邻近 背离 穿过 设置 提供 涉及 公开 实现 得到 获得 伸入 带动 针对 具备 为了 相邻 以下 如下 下列 其他 其它 所有 任意 来自 如',
    ),
    adverbials: anyOf(
      '并 且 并且 而 而且 但 但是 以 以便 以使 用于 适于 用以 用来 来 所 也 还 又 均 都 就 则 即 会 能够 可以 其中 从而 进而 因此 然后 同时 此外 另外',
      '分别 依次 依序 进一步 相互 彼此 之间 之后 之前 之上 之下 之内 是否 进行 时 若 如果 仅 较 更 需要 无需 本(?:发明|申请|公开|揭露|实用新型|创作)',
    ),
    ambiguous: anyOf(
      '对 向 为 从 到 至 往 经 自 给 过 绕 随 朝 用 可 能 地 得 等 不 未 再 已 成 围绕 环绕 包围 贯穿 形成 构成 组成 产生 进入 插入 一端 一侧 两端 两侧',
    ),
    relations: anyOf(
      '连接 连通 相连 固定 安装 驱动 控制 支撑 覆盖 推动 接触 按压 放置 容纳 接收 发送 输出 检测 抵接 铰接 耦接 对应 配合 打开 关闭 调节 具 设',
    ),
    places: anyOf('[上下内外中前后处间里旁] [^向朝][上下内里] [上下前后]方 内部 外部 [一两另][端侧]'),
    ordinals: anyOf('第[一二三四五六七八九十]*'),
    nounEndings: anyOf('物 者 率 部 器 件 剂 量'),
    labels: anyOf('第 图 附图 如图 式 (?:[通公]|化学|结构|分子|方程)式 步骤 要求 权利要求 实施例'),
    bareLabels: anyOf('表 项 例 约 大约 [大小等高低少多]于 超过 达 近 共'),
    counters: startsWith(
      '个 种 份 倍 次 度 年 月 日 天 小时 分钟 秒 毫 微米 纳米 奈米 厘米 千 万 米$ 克$ 升$ 重量 质量 体积 摩尔 莫耳 以上 以下 位$ 元$ 价$ 维$ 号$ 目$',
    ),
    conjunctions: anyOf('、 , 和 与 及 或 以及'),
    verbsInTerms: true,
  },
  ja: {
    determiners: ['前記', '上記', '当該', '該', '本', '各', '同', '両'],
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
    conjunctions: anyOf('、 , 及び および 又は または と'),
    verbsInTerms: false,
  },
};
