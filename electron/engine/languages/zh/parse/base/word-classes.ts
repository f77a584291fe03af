// Words that the rules treat in a way of their own, in folded (Simplified) form.
import type { Frame } from '../../../common/parsing.ts';
import { anyOf, byWord, wordSet } from '../../../common/word-lists.ts';

/** What ties a clause to the one before it. */
export const CONNECTIVES = byWord(
  ['并 且 并且 而且 以及 及 和 而', 'and'],
  ['或 或者 或是', 'or'],
  ['和/或 及/或 且/或', 'and/or'],
  ['但 但是 却 而是', 'but'],
  ['其中 式中', 'wherein'],
  ['且其中 并且其中 以及其中', 'and wherein'],
  ['其特征在于 其特征是 其特征为 特征在于 其特征系', 'characterized in that'],
  ['从而 进而 由此 借此 藉此 以此 因而 进而可 这样', 'thereby'],
  ['因此 所以 故', 'therefore'],
  ['然后 然后再 再 接着 之后 随后 继而 而后', 'then'],
  ['同时', 'at the same time'],
  ['此外 另外 再者 又 另', 'in addition'],
  ['然而', 'however'],
  ['否则', 'otherwise'],
  ['即 亦即 也即 也就是说', 'that is'],
  ['首先', 'first'],
  ['相应地 相应的', 'accordingly'],
  ['这里 此处', 'here'],
  ['此时 这时', 'at this time'],
  ['最终', 'finally'],
  ['其次', 'next'],
  ['最后', 'finally'],
  ['如此', 'in this way'],
  ['具体地 具体的 具体', 'specifically'],
  ['进一步地 进一步的', 'further'],
  ['优选地 优选的 较佳地', 'preferably'],
  ['可选地 可选的 任选地', 'optionally'],
  ['尤其 尤其是 特别是', 'in particular'],
  ['更具体地 更具体而言 更特定言之 更具体地说', 'more specifically'],
  ['特定言之 具体而言 具体来说 具体地说', 'specifically'],
  ['显然', 'obviously'],
  ['注意 请注意 应注意 要注意', 'note that'],
  ['例如 比如 举例来说 举例而言', 'for example'],
  ['则 那么', ''],
);

/** Determiners besides those that templates know, with whether they make a plural. */
export const MORE_DETERMINERS = byWord<[english: string, plural: boolean]>(
  ['前述的 该种 这种 此种 这个 该个 所述之 上述之 所述一 这一', ['the', false]],
  ['本 这', ['the', false]],
  ['此等', ['these', true]],
  ['该组 这组 所述一组 该一组 所述组', ['the set of', true]],
  ['该对 所述一对 该一对', ['the pair of', true]],
  ['该复数 所述复数 该等复数', ['the plurality of', true]],
  ['许多 很多', ['many', true]],
  ['每 每一所述 每个该 每一个所述 各自', ['each', false]],
  ['任一 任意 任何 任一个 任意一个', ['any', false]],
  ['其中一 其中一个', ['one', false]],
  ['同一 同一个 相同的', ['the same', false]],
  ['其他 其它 其他的 其它的', ['other', true]],
  ['所有 所有的 全部 全部的', ['all', true]],
  ['一些 某些 部分', ['some', true]],
  ['部分该 部分所述 部分的该 部分的所述', ['a portion of the', false]],
  ['各种 多种 各类', ['various', true]],
  ['大量 大量的', ['a large number of', true]],
  ['若干 若干个', ['several', true]],
  [
    '一或多个 一种或多种 一或多种 一个或更多个 一个以上 一个或一个以上 一条或多条 一组或多组 一层或多层 一根或多根 一个或者多个',
    ['one or more', true],
  ],
  ['两个以上 两个或两个以上 两个或多个 两种以上 两个或更多个 二或更多个', ['two or more', true]],
  ['至少二 至少两 至少二个', ['at least two', true]],
  ['所述至少一个 该至少一 该至少一个 所述至少一', ['the at least one', false]],
  ['此类 这类 这样的', ['such', false]],
  ['复数的 多数的', ['a plurality of', true]],
  ['整个', ['the entire', false]],
  ['一组', ['a set of', true]],
  ['一系列', ['a series of', true]],
  ['另一种 另一类 另外一个 另外一种', ['another', false]],
  ['一部分所述 一部分该 一部分的所述', ['a portion of the', false]],
  ['至少部分 至少部分所述 至少一部分所述', ['at least a portion of the', false]],
  ['又一 再一', ['yet another', false]],
  ['以下 如下 下列 下述 如下的 以下的', ['the following', true]],
  ['无 没有', ['no', false]],
);

/** They end like a region, but are things. */
export const NO_REGIONS = anyOf(
  '终端 客户端 服务端 服务器端 用户端 云端 移动端 高端 弊端 极端 界面 页面 画面',
);

/** Nouns for a region of something, with the preposition that they take. */
export const REGIONS: [RegExp, string][] = [
  [
    anyOf(
      '.{0,2}(?:侧|表面|侧面|端面|侧壁|侧边|周面|周壁|腔壁|槽壁|孔壁|管壁) [内外顶底周前后左右上下正背](?:面|壁|周|缘)',
    ),
    'on',
  ],
  [
    anyOf(
      '.{0,2}(?:端|端部) [顶底上下前后中侧尾根]部 中心 中央 中间 边缘 周缘 周边 外围 四角 中心位置 中间位置 连接处',
    ),
    'at',
  ],
  [anyOf('(?:技术)?领域'), 'in'],
];

const TRANSITIVE: Frame = { transitive: true };

/** Verbs whose English is set by the grammar. */
export const GRAMMAR_VERBS = byWord<[english: string, frame: Frame]>(
  ['为 是 系 系为 即为 呈 乃 呈现为 是为 设为', ['be', TRANSITIVE]],
  ['具 具有 有 具备 带有 带 拥有', ['have', TRANSITIVE]],
  ['包括有 包含有', ['comprise', TRANSITIVE]],
  ['大于 多于', ['be greater than', TRANSITIVE]],
  ['小于 少于', ['be less than', TRANSITIVE]],
  ['高于', ['be higher than', TRANSITIVE]],
  ['低于', ['be lower than', TRANSITIVE]],
  ['垂直 垂直于', ['be perpendicular', { transitive: true, intransitive: true, with: 'to', obj: 'to' }]],
  ['优于', ['be superior to', TRANSITIVE]],
  ['等于', ['be equal to', TRANSITIVE]],
  ['大于等于 大于或等于', ['be greater than or equal to', TRANSITIVE]],
  ['小于等于 小于或等于', ['be less than or equal to', TRANSITIVE]],
  ['不同于', ['be different from', TRANSITIVE]],
  ['介于', ['be', { transitive: true, at: 'between' }]],
  ['处于 处在', ['be in', TRANSITIVE]],
  ['在于', ['lie in', TRANSITIVE]],
  ['靠近 邻近 接近 近于 临近 靠近于 邻近于', ['be close to', TRANSITIVE]],
  ['远离 背离 远离于', ['be away from', TRANSITIVE]],
  ['靠近或远离 远离或靠近 接近或远离 靠近或者远离', ['move toward or away from', TRANSITIVE]],
  ['是但不限于 为但不限于', ['be, but is not limited to,', TRANSITIVE]],
  ['来自 来自于', ['be from', TRANSITIVE]],
  ['选自 选自于', ['be selected from', TRANSITIVE]],
  ['基于', ['be based on', TRANSITIVE]],
  ['适用于 适合于 适合 适于', ['be suitable for', { transitive: true, gerund: true }]],
  ['有利于 利于', ['be conducive to', { transitive: true, gerund: true }]],
  ['不含 不含有', ['be free of', TRANSITIVE]],
  ['有助于', ['contribute to', { transitive: true, gerund: true }]],
  ['方便 便于 以便于', ['facilitate', { transitive: true, gerund: true }]],
  ['作为 用作', ['serve as', TRANSITIVE]],
  ['受到', ['be subjected to', TRANSITIVE]],
  ['匹配 适配 相匹配 相适配', ['match', { transitive: true, intransitive: true, with: '' }]],
  ['接触', ['be in contact', { transitive: true, intransitive: true, with: 'with', obj: 'with' }]],
  [
    '连通 相通 相连通',
    ['be in communication', { transitive: true, intransitive: true, with: 'with', at: 'with', obj: 'with' }],
  ],
  ['关于 系关于 有关于 是有关于 涉及到', ['relate to', TRANSITIVE]],
  ['相对应', ['correspond', { intransitive: true, with: 'to', at: 'to' }]],
  ['通往 通向', ['lead to', TRANSITIVE]],
  ['朝向 面向 面对', ['face', TRANSITIVE]],
  ['朝上', ['face upward', { intransitive: true }]],
  ['朝下', ['face downward', { intransitive: true }]],
  ['分为 分成', ['be divided into', TRANSITIVE]],
  ['称为', ['be referred to as', TRANSITIVE]],
  ['可达 达 高达', ['reach', TRANSITIVE]],
  ['起到', ['achieve', TRANSITIVE]],
  ['无需 无须', ['eliminate the need for', TRANSITIVE]],
);

/** Verbs and grammar words that no name holds. */
export const OUTSIDE_NAMES = wordSet(
  '的 之 了 着 和 与 及 或 在 于 将 把 被 是 为 并 且 而 其 该 所 这 则 也 还 都 就 即 使 以 从 由 当 若 如 至 到 较 更 很 时 待 地 得 呈 各 每 个 种 沿 让 令 俾 此 又 再 但 已 会 能够 可以',
  '所述 上述 前述 以及 或者 并且 而且 用于 用以 用来 通过 根据 基于 利用 采用 包括 包含 具有 设有 位于 属于 涉及 公开 提供 进行 实现 得到 使得 从而 进而 其中 分别 之间 是否 作为 能够 可以',
  '一种 一个 多个 两个 至少 如果 由于 对于 为了 然后 同时 以便 大于 小于 等于 便于 提高 避免 解决 保证 具备 含有 带有 相互 彼此 依次 经由 借由 藉由 透过 按照 依据 之后 之前 相连 处于 需要 导致 造成 达到 带动 成为 及其 每个 针对 例如 诸如 除非 本文 两者 二者 三者 正在',
);

/** Verbs that seldom describe a noun. */
export const SELDOM_IN_NAMES = wordSet(
  '设置 设 形成 确定 获取 获得 降低 减少 增加 提升 改善 防止 穿过 贯穿 构成 组成 产生 开设 套设 配置 使用 执行 完成 满足 进入 靠近 远离 朝向 对应 相对 存在 判断 加入 制成 制得 有 具 对 向 用 来 可 能 时 后 中 给 经 等 过 出 成 均 相 系 一 未 不 否 含 者',
);

/** What a thing is praised for: 结构简单, 成本低. */
export const PROPERTY =
  /(?:结构|成本|操作|体积|寿命|性能|效果|工艺|设计|范围|尺寸|功能|质量|外形|外观|布局|功耗|能耗|噪音|噪声|时间|周期|空间|面积|价格|方法|过程|步骤|条件|[性度率量力])$/;

/** Nouns that a clause explains rather than describes: "the problem that…", "the effect of saving…". */
export const EXPLAINED =
  /(?:问题|效果|目的|优点|缺点|缺陷|功能|作用|功效|能力|情况|情形|现象|过程|方式|步骤|特点|风险|需求|要求|优势|可能性?|概率|用途|情景|前提|弊端|状态|时间|次数|效率|难度|成本)$/;

/** What a patent is granted for: "a method for cutting". */
export const SUBJECT_MATTER = /(?:方法|工艺|装置|系统|设备|制程|介质|终端|产品|应用|用途|组合物)$/;

/** Nouns that a number names: step S1, formula (I). */
export const NUMBERED = anyOf(
  '步骤 框 方框 实施例 比较例 对比例 制备例 合成例 试验例 实验例 参考例 表 [通公]?式 化学式 结构式 权利要求 请求项',
);

/** Verbs that tell an effect of what went before. */
export const EFFECTS = anyOf(
  '提高 提升 改善 增强 增加 降低 减少 减小 减轻 缩短 延长 避免 防止 节省 节约 简化 保证 确保 实现 达到 解决 克服 消除 满足 便于 方便 有利于 扩大 优化 加快 促进 省去',
);

/** Verbs whose 到 says that they succeed, and leads to no place: 检测到信号. */
export const FINDING = anyOf(
  '检测 侦测 探测 监测 感测 感应 感知 接收 收 获取 采集 收集 识别 查找 查询 搜索 读取 观察 捕获 捕捉 扫描 找 看 遇 考虑 涉及',
);

/** Verbs that tell what a step yields. */
export const YIELDING = anyOf('得到 制得 即得 得');

/** Nouns that a clause can give the value of: "the depth at which the pin is inserted". */
export const MEASURE = /(?:深度|距离|角度|速度|速率|温度|频率|高度)$/;

/** Nouns that hold between two things. */
export const RELATION = /(?:区别|差别|差异|差值|距离|间距|夹角|间隙|关系)$/;

export const DATA = /(?:信息|数据|参数|序列|矩阵|标识|地址|坐标|位置|类型|形状|大小|状态|值)$/;

/** They compare two things of a kind. */
export const COMPARING = anyOf('相同 不同 相等 一致 相反 重合 平行 垂直 相似 重叠 共线 齐平 平齐');

/** After 进行, they make a noun of the verb before: 进行加密处理. */
export const OPERATION = /(?:处理|操作|作业|动作|运算|分析|反应|加工|测试|试验|运动|控制)$/;

/** Parts that are also what they measure, which is meant where a value is stated. */
export const QUANTITY_OF_PART = byWord(
  ['电阻', 'resistance'],
  ['电容', 'capacitance'],
  ['电感', 'inductance'],
);

export const DRAWING = /图$/;

/** Verbs whose object is new to the reader. */
export const INTRODUCING = anyOf('包括 包含 包括有 包含有 具有 具 有 具备 含有 带有 为 是 系 呈');

/** Nouns that seldom stand alone: what comes before them is part of the name. */
export const GENERAL_HEADS = anyOf(
  '机构 装置 组件 模块 模组 单元 电路 系统 结构 部件 元件 构件 设备 区域 方向 状态 位置 信号 信息 方法 材料 总成 方式 模式 参数 指令 请求',
);

export const ANNOUNCING = anyOf('提供 公开 披露 揭示 揭露 提出 描述');

export const MAKING = byWord(
  ['组成 构成', 'be composed of'],
  ['制成 制作 制造', 'be made of'],
  ['制得 制备', 'be prepared from'],
);

export const PRESENTING = anyOf(
  '提供 公开 披露 揭示 揭露 提出 描述 涉及 关于 系关于 有关于 是有关于 有关 系有关',
);
