// The closed classes of Chinese, in folded (Simplified) form. Each row is `word word=English`.
import type { Frame } from '../../common/parsing.ts';
import { anyOf, byWord, wordSet } from '../../common/word-lists.ts';

export interface GrammarWord {
  kind: string;
  /** Empty where the rule that takes the word says all that it means. */
  english: string;
}

const CLASSES: Record<string, string[]> = {
  DE: ['的 之='],
  ADVERBIAL: ['于文中 于本文中 文中=herein', '理论上=in theory', '很大程度上 在很大程度上=to a large extent'],
  RECKONED: ['计 计算 为基准 为基准计='],
  BOTH: ['左右两 左右=left and right', '上下两 上下=upper and lower', '前后两 前后=front and rear', '内外两=inner and outer', '相对两 相对的两=two opposite'],
  ADVERBIAL_DE: ['地 的='],
  ASPECT: ['了 着 过='],
  RESULT: ['出 好 住 起 得 掉 完 有 到 开 紧 上 下 起来 出来 完成 完毕 而成 而得='],
  HOLDS: ['有='],
  SUO: ['所='],
  WHERE: ['所在 所处 所在处=located'],
  COMBINED: ['之和 的和=sum', '之差=difference', '之比=ratio', '之积=product'],
  PENDING: ['待 欲='],
  OBJECT: ['将 把='],
  TOWARD: ['对 针对='],
  PERFORM: ['进行 加以 予以 作 做 做出 作出 实施 执行 发生='],
  PASSIVE: ['被 受 受到 经 被予以='],
  AGENT: ['由 系由 是由='],
  IDLE: ['相 均 都 皆 则 就 便 即 系 是 会 正在 将 将会 来 去 而 再 又 且 正 所 才 予以 得以 已 为 乃='],
  AT: ['在 于='],
  GOAL: ['到 至 给 予=to', '入 进=into', '向 往=toward', '自=from'],
  BECOME: ['成 为 作 成为=into'],
  WITH: ['与 和 跟 同='],
  EACH_OTHER: ['相互 互相 彼此 互 两两=each other'],
  AND: [
    '、=and',
    '和 与 及 以及 、以及 、及 、和 暨=and',
    '或 或者 或是 、或 、或者 还是=or',
    '和/或 及/或 与/或 且/或 、和/或 和/或者 、及/或=and/or',
  ],
  VERB_AND: [
    '并 且 并且 而且 、 、且 、并 而 以及 及 和 又 同时 并同时=and',
    '或 或者 或是 、或=or',
    '和/或 及/或 且/或=and/or',
    '但 但是 却=but',
    '然后 再 并再 后再 继而 后=and then',
  ],
  AND_ITS: ['及其 以及其 和其 与其=and', '或其=or'],
  ITS: ['其=its', '它们的 其等之=their', '各自的=respective'],
  PRONOUN: ['其 它=it', '它们 其等=they', '这 此=this', '两者 二者=the two', '之=it', '自身=itself'],
  KIND: ['一种 一类 一款=a'],
  AMONG: ['中的 中之 之中的 当中的 中 的 之 的其中 其中='],
  SOME: [
    '一个 一种 一者 之一 一 其中之一 其中一个=one',
    '至少一个 至少一种 至少一者 至少之一 至少一项 至少其中之一 至少一=at least one',
    '至少两个 至少两种 至少二者=at least two',
    '一个或多个 一种或多种 一种或几种 一或多者 一种以上 一项或多项 一个或更多个=one or more',
    '任一 任一个 任一种 任意一种 任意一个 任一者 任一项=any one',
    '每个 每一个 每一者 各者=each',
    '另一个 另一者=the other',
    '一部分=a portion',
    '至少一部分=at least a portion',
  ],
  ETC: ['等 等等=and the like'],
  NOT: ['不 未 没有 没 并不 并未 并非 非 不会 不再 尚未 不予 从未=not'],
  CANNOT: ['无法 不能 不可 不能够 不可以 未能 不得=can'],
  MODAL: [
    '能 能够 可 可以 即可 便可 就能 就可以 才能 可供 足以=can',
    '可能 可能会=may',
    '必须 须 需 需要 要=must',
    '应 应当 应该=should',
  ],
  WITHOUT: ['无需 无须 不需要 不需 不必 不用 毋须 而不 而无需=without'],
  WHETHER: ['是否=whether'],
  MORE: ['更 更加 更为 较 较为='],
  VERY: ['很 非常 十分 极 极为=very', '最=most', '过 过于 太=too'],
  THAN: ['比 较=than'],
  USED: ['用于 用来 用以 用 供 用于供 以供 以用于 被用于 系用于 系用以=be used for'],
  ABLE: [
    '配置为 配置成 被配置为 被配置成 构造成 构造为 被构造成 被构造为 经配置以 经组态以 组配来 配置用于 被配置用于 配置以 配置来 设置为 设置成 被设置为 被设置成=be configured',
    '适于 适合于 适合=be adapted',
    '易于=be easy',
    '不易 不容易=be unlikely',
    '难以 难于=be difficult',
    '旨在=be intended',
  ],
  IN_ORDER: ['以 来 以便 用以 以便于 借以 藉以 以此 以期 俾 俾以 俾能 而 从而 进而 以此来 从而来 以用来=to'],
  SO_THAT: [
    '使得 以使得 从而使得 进而使得 这样使得=such that',
    '使 以使 从而使 进而使 以便 俾使 俾 致使 而使 让 以让 令 以令 从而 来使 借此使 这样 以致=so that',
  ],
  CAUSE: ['使 使得 让 令=enable'],
  BY: ['通过 借由 藉由 透过 借助 借助于 经过 借 藉 凭借 靠 依靠=by means of', '经由 经=via'],
  PREPOSITION: [
    '根据 依据 按照 按 依 依照=according to',
    '基于=on the basis of',
    '利用 采用 使用 用 运用=by using',
    '以=with',
    '沿 沿着 顺着=along',
    '向 朝 朝向 往 朝着 向着=toward',
    '从 自 由=from',
    '绕 围绕 绕着=around',
    '相对 相对于=relative to',
    '针对 为 对于 给=for',
    '作为=as',
    '随 随着 伴随=along with',
    '响应于 回应于 因应=in response to',
    '关于=with respect to',
    '相比于 相较于 相比=compared with',
    '由于 因 因为=due to',
    '除了=in addition to',
    '结合=in combination with',
  ],
  SUCH_AS: ['例如 诸如 如 比如 譬如=such as'],
  AS_IN: ['如='],
  SHOWN: ['所示=as shown in', '所述=as described in'],
  COMPARED: ['相比 相比较 相较=compared with'],
  TAKEN_AS: ['作为 为 用作=as'],
  WHEN: ['当 在 于 每当 待='],
  TIME: [
    '时 之时 的时候 的情况下 情况下 的状态下 之际=when',
    '后 之后 以后=after',
    '前 之前 以前=before',
    '的同时 的过程中 过程中 期间=while',
  ],
  IF: [
    '若 如果 假如 倘若 如 假设=if',
    '当 每当=when',
    '由于 因为 因=since',
    '一旦=once',
    '虽然 尽管=although',
    '即使=even if',
    '只要=as long as',
    '随着=as',
    '响应于=when',
  ],
  UNTIL: ['直到 直至=until'],
  FOR_SAKE: ['为了 为=in order'],
  PLACE_WORD: [
    '上 之上 上面=on',
    '中 内 里 之中 之内 当中 里面=in',
    '内部=inside',
    '外 之外 以外 外部 外面=outside',
    '下 之下=under',
    '上方=above',
    '正上方=directly above',
    '下方 下面=below',
    '正下方=directly below',
    '之间 间=between',
    '处 位置处=at',
    '前方 前面=in front of',
    '后方 后面=behind',
    '周围 四周=around',
    '附近=near',
    '旁 旁边=beside',
    '期间 过程中=during',
    '作用下=under the action of',
    '驱动下 带动下=under the drive of',
    '控制下=under the control of',
    '存在下=in the presence of',
    '情况下=in the case of',
    '基础上=on the basis of',
  ],
  ABOUT: [
    '约 大约=about',
    '至少=at least',
    '至多 最多=at most',
    '大于 超过 高于=greater than',
    '小于 低于=less than',
  ],
  OR_MORE: ['以上=or more', '以下=or less', '左右=or so', '以内=or less'],
  TO: ['至 到 ~ -=to'],
  UNIT: [
    '份=parts',
    '重量份=parts by weight',
    '质量份=parts by mass',
    '体积份=parts by volume',
    '重量%=wt%',
    '质量%=mass%',
    '摩尔% 莫耳%=mol%',
    '体积%=vol%',
    '原子%=at%',
    '摩尔 莫耳=mol',
    '毫米=mm',
    '厘米 公分=cm',
    '微米=μm',
    '纳米 奈米=nm',
    '米 公尺=m',
    '千伏 千伏特=kV',
    '伏特=V',
    '瓦=W',
    '兆帕=MPa',
    '克=g',
    '毫克=mg',
    '千克 公斤=kg',
    '升=L',
    '毫升=mL',
    '小时 个小时=hours',
    '分钟=minutes',
    '秒 秒钟=seconds',
    '天=days',
    '周=weeks',
    '个月=months',
    '年=years',
    '度=degrees',
    '摄氏度=°C',
    '倍 次=times',
    '目=mesh',
    '伏=V',
    '赫兹=Hz',
    '万=× 10,000',
    '亿=× 100,000,000',
  ],
  CLASSIFIER: ['个 种 根 块 条 组 片 只 台 套 排 件 张 颗 枚 支 道 层 圈 项 段 列 路 类='],
  ADVERB: [
    '还 进一步 更=further',
    '也 亦 又 同样=also',
    '先=first',
    '再=then',
    '优选 优选地 较佳 较佳地 最好 最好是=preferably',
    '至少=at least',
    '各 各自=each',
    '固定=fixedly',
    '滑动 可滑动=slidably',
    '转动 旋转 可转动 可旋转=rotatably',
    '活动 可活动 可移动=movably',
    '可拆卸=detachably',
    '枢转=pivotally',
    '密封=hermetically',
    '电 电性 电气=electrically',
    '螺纹=threadedly',
    '传动=drivingly',
    '通信 通讯 信号=communicatively',
    '无线=wirelessly',
    '一体=integrally',
    '对应 相应=correspondingly',
    '间隔=at intervals',
    '倾斜=obliquely',
    '垂直=perpendicularly',
    '平行=in parallel',
    '相对=oppositely',
    '轴向=axially',
    '径向=radially',
    '周向=circumferentially',
    '横向=transversely',
    '纵向=longitudinally',
    '共同=jointly',
    '实时=in real time',
    '重新=again',
    '部分=partially',
    '至少部分=at least partially',
    '往复=back and forth',
    '左右=left and right',
    '前后=back and forth',
    '循环=cyclically',
    '持续=continuously',
    '一一对应 一一对应地=in one-to-one correspondence',
    '多次=multiple times',
    '不仅 不但=not only',
    '既=both',
    '容易 易=easily',
    '具体=specifically',
    '在一起=together',
  ],
};

const entries = Object.entries(CLASSES).flatMap(([kind, rows]) =>
  rows.flatMap((row) => {
    const [list, english] = row.split('=');
    return list.split(' ').map((key) => ({ key, kind, english }));
  }),
);

export const GRAMMAR_WORDS: ReadonlyMap<string, readonly GrammarWord[]> = Map.groupBy(
  entries,
  ({ key }) => key,
);

/** What ties a clause to the one before it. */
export const CONNECTIVES = byWord(
  ['并 且 并且 而且 以及 及 和 而', 'and'],
  ['或 或者 或是', 'or'],
  ['和/或 及/或 且/或', 'and/or'],
  ['但 但是 却', 'but'],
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
  ['即 亦即', 'that is'],
  ['首先', 'first'],
  ['其次', 'next'],
  ['最后', 'finally'],
  ['如此', 'in this way'],
  ['具体地 具体的 具体', 'specifically'],
  ['进一步地 进一步的', 'further'],
  ['优选地 优选的 较佳地', 'preferably'],
  ['尤其 尤其是 特别是', 'in particular'],
  ['更具体地 更具体而言 更特定言之 更具体地说', 'more specifically'],
  ['特定言之 具体而言 具体来说 具体地说', 'specifically'],
  ['则 那么', ''],
);

/** Determiners besides those that templates know, with whether they make a plural. */
export const MORE_DETERMINERS = byWord<[english: string, plural: boolean]>(
  ['前述的 该种 这种 此种 这个 该个 所述之 上述之 所述一 这一', ['the', false]],
  ['本 这', ['the', false]],
  ['此等 该等', ['these', true]],
  ['每 每一所述 每个该 每一个所述 各自', ['each', false]],
  ['任一 任意 任何 任一个 任意一个', ['any', false]],
  ['其中一 其中一个', ['one', false]],
  ['同一 同一个 相同的', ['the same', false]],
  ['其他 其它 其他的 其它的', ['other', true]],
  ['所有 所有的 全部 全部的', ['all', true]],
  ['一些 某些 部分', ['some', true]],
  ['各种 多种 各类', ['various', true]],
  ['大量 大量的', ['a large number of', true]],
  ['若干 若干个', ['several', true]],
  ['一或多个 一种或多种 一或多种 一个或更多个 一个以上', ['one or more', true]],
  ['两个以上 两个或更多个 二或更多个', ['two or more', true]],
  ['至少二 至少两 至少二个', ['at least two', true]],
  ['所述至少一个 该至少一 该至少一个 所述至少一', ['the at least one', false]],
  ['此类 这类 这样的', ['such', false]],
  ['复数的 多数的', ['a plurality of', true]],
  ['整个', ['the entire', false]],
  ['一组', ['a set of', true]],
  ['一系列', ['a series of', true]],
  ['又一 再一', ['yet another', false]],
  ['以下 如下 下列 下述 如下的 以下的', ['the following', true]],
  ['无 没有', ['no', false]],
);

/** Nouns for a region of something, with the preposition that they take. */
export const REGIONS: [RegExp, string][] = [
  [
    anyOf('.{0,2}(?:侧|表面|侧面|端面|侧壁|侧边|周面|周壁) [内外顶底周前后左右上下正背](?:面|壁|周|缘)'),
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
  ['来自 来自于', ['be from', TRANSITIVE]],
  ['选自 选自于', ['be selected from', TRANSITIVE]],
  ['基于', ['be based on', TRANSITIVE]],
  ['适用于 适合于 适合 适于', ['be suitable for', { transitive: true, gerund: true }]],
  ['有利于 利于', ['be conducive to', { transitive: true, gerund: true }]],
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
  ['分为 分成', ['be divided into', TRANSITIVE]],
  ['称为', ['be referred to as', TRANSITIVE]],
  ['可达 达 高达', ['reach', TRANSITIVE]],
  ['起到', ['achieve', TRANSITIVE]],
  ['无需 无须 不需要', ['eliminate the need for', TRANSITIVE]],
);

/** Verbs and grammar words that no name holds. */
export const OUTSIDE_NAMES = wordSet(
  '的 之 了 着 和 与 及 或 在 于 将 把 被 是 为 并 且 而 其 该 所 这 则 也 还 都 就 即 使 以 从 由 当 若 如 至 到 较 更 很 时 地 得 呈 各 每 个 种 沿 让 令 俾 此 又 再 但 已 会 能够 可以',
  '所述 上述 前述 以及 或者 并且 而且 用于 用以 用来 通过 根据 基于 利用 采用 包括 包含 具有 设有 位于 属于 涉及 公开 提供 进行 实现 得到 使得 从而 进而 其中 分别 之间 是否 作为 能够 可以',
  '一种 一个 多个 两个 至少 如果 由于 对于 为了 然后 同时 以便 大于 小于 等于 便于 提高 避免 解决 保证 具备 含有 带有 相互 彼此 依次 经由 借由 藉由 透过 按照 依据 之后 之前 相连 处于 需要 导致 造成 达到 带动 成为 及其 每个 针对',
);

/** Verbs that seldom describe a noun. */
export const SELDOM_IN_NAMES = wordSet(
  '设置 设 形成 确定 获取 获得 降低 减少 增加 提升 改善 防止 穿过 贯穿 构成 组成 产生 开设 套设 配置 使用 执行 完成 满足 进入 靠近 远离 朝向 对应 相对 存在 判断 加入 制成 制得 有 具 对 向 用 来 可 能 时 后 中 给 经 等 过 出 成 均 相 系 一 未 不',
);

/** What a thing is praised for: 结构简单, 成本低. */
export const PROPERTY =
  /(?:结构|成本|操作|体积|寿命|性能|效果|工艺|设计|范围|尺寸|功能|质量|外形|外观|布局|功耗|能耗|噪音|噪声|时间|周期|空间|面积|价格|方法|过程|步骤|条件|[性度率量力])$/;

/** Nouns that a clause explains rather than describes: "the problem that…", "the effect of saving…". */
export const EXPLAINED =
  /(?:问题|效果|目的|优点|缺点|缺陷|功能|作用|功效|能力|情况|情形|现象|过程|方式|步骤|特点|风险|需求|要求|优势|可能性?|概率|用途|前提|弊端|状态|时间|次数|效率|难度|成本)$/;

/** What a patent is granted for: "a method for cutting". */
export const SUBJECT_MATTER = /(?:方法|工艺|装置|系统|设备|制程|介质|终端|产品|应用|用途|组合物)$/;

/** Nouns that a number names: step S1, formula (I). */
export const NUMBERED = anyOf('步骤 实施例 比较例 对比例 表 [通公]?式 化学式 结构式 权利要求 请求项');

/** Verbs that tell an effect of what went before. */
export const EFFECTS = anyOf(
  '提高 提升 改善 增强 增加 降低 减少 减小 减轻 缩短 延长 避免 防止 节省 节约 简化 保证 确保 实现 达到 解决 克服 消除 满足 便于 方便 有利于 扩大 优化 加快 促进 省去',
);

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
