// The closed classes of Japanese, as folded text.
import { many, one } from '../../common/determiners.ts';
import { anyOf, byWord, wordSet } from '../../common/word-lists.ts';
import { determiners } from '../determiners.ts';

export const CONNECTIVES = byWord(
  ['また 又', 'in addition'],
  ['そして', 'then'],
  ['しかし しかしながら ただし 但し ところが だが', 'however'],
  ['したがって 従って よって そのため このため それゆえ そこで ゆえに', 'therefore'],
  ['一方 他方 その一方で', 'meanwhile'],
  ['しかも それとともに', 'moreover'],
  ['これにより それにより これによって それによって こうすることで これによれば', 'as a result'],
  ['この結果 このようにすることで このようにすることにより このようにすれば こうすれば', 'as a result'],
  ['その他 そのほか このほか', 'in addition'],
  ['例えば たとえば', 'for example'],
  ['ここで', 'here'],
  ['以下、 以降、', 'hereinafter'],
  ['以上、', 'in the foregoing'],
  ['以上のように 以上説明したように 以上述べたように', 'as described above'],
  ['ここでは', 'here'],
  ['この目的で この目的のために', 'for this purpose'],
  ['この点 この点で この点に関して', 'in this regard'],
  ['次に つぎに', 'next'],
  ['1種を単独で 1種単独で 1種類を単独で 一種を単独で 1種のみを', 'alone'],
  [
    '2種以上を混合して 2種以上を組合せて 2種以上を組み合わせて 2種以上組み合わせて 2種類以上を組み合わせて 二種以上を組み合わせて',
    'in combination of two or more',
  ],
  ['より好ましくは', 'more preferably'],
  ['さらに好ましくは 更に好ましくは', 'still more preferably'],
  ['特に好ましくは', 'particularly preferably'],
  ['間隔をおいて 間隔を置いて 間隔をあけて 間隔を空けて 間隔を隔てて', 'at intervals'],
  [
    '所定の間隔をおいて 所定の間隔をあけて 所定の間隔を空けて 所定間隔をおいて 所定間隔を空けて',
    'at predetermined intervals',
  ],
  ['それ以上', 'further'],
  ['そうでない場合 そうでなければ そうでない場合に', 'otherwise'],
  ['1日1回', 'once a day'],
  ['1日2回', 'twice a day'],
  ['何ら なんら', 'in any way'],
  ['1つずつ 一つずつ 1枚ずつ 一枚ずつ 1個ずつ 1本ずつ', 'one by one'],
  ['そこから', 'therefrom'],
  ['このように', 'in this way'],
  ['以下のように 次のように 以下のようにして', 'as follows'],
  ['なお 尚', 'note that'],
  ['いずれも 何れも', 'each'],
  ['必ずしも', 'necessarily'],
  ['少なくとも', 'at least'],
  ['より', 'more'],
  ['最も', 'most'],
);

export const DETERMINERS = new Map([
  ...determiners.english,
  ...byWord(
    ['この 本', one('this')],
    ['これらの これら', many('these')],
    ['それらの', many('those')],
    ['同 かかる 斯かる 前記の', one('the')],
    ['上記の 上述の 前述の 上述した 前述した 上記した 以上の', one('the above')],
    ['上記のような 上述のような 以上のような かような', one('such')],
    ['或る ある種の', one('a certain')],
    ['一組の 1組の', many('a set of')],
    ['一連の', many('a series of')],
    ['左右一対の', many('a pair of left and right')],
    ['上下一対の', many('a pair of upper and lower')],
    ['前後一対の', many('a pair of front and rear')],
    ['少なくとも1種の 少なくとも一種の', one('at least one')],
    ['少なくとも一方の', one('at least one')],
    ['このような そのような こうした この種の', one('such')],
    ['他の 別の もう1つの もう一つの', one('another')],
    ['その他の', many('other')],
    ['一方の', one('one')],
    ['他方の もう一方の', one('the other')],
    ['両 両方の 双方の', many('both')],
    ['全ての すべての 全部の', many('all')],
    ['いずれかの 何れかの 任意の あらゆる', one('any')],
    ['各々の 夫々の', one('each')],
    ['同一の 同じ', one('the same')],
    ['以下の 次の 下記の 下記', one('the following')],
    ['多数の 多くの', many('many')],
    ['種々の 様々な さまざまな いろいろな 各種の 各種', many('various')],
    ['いくつかの 幾つかの 一部の', many('some')],
    ['複数個の 複数本の 複数枚の 複数台の 複数種の 複数種類の', many('a plurality of')],
    ['1対の', many('a pair of')],
    [
      '1つ以上の 一つ以上の 1以上の 1又は複数の 1つまたは複数の 1つ又は複数の 1または複数の',
      many('one or more'),
    ],
  ),
]);

export const PRONOUNS = byWord(
  ['これ', 'this'],
  ['それ', 'it'],
  ['これら', 'these'],
  ['それら', 'those'],
  ['両者 両方 双方', 'both'],
  ['それぞれ 各々 夫々', 'each'],
  ['いずれか 何れか いずれか一方 いずれか1つ いずれか一つ', 'any one'],
  ['一方', 'one'],
  ['他方', 'the other'],
  ['全て すべて 全部', 'all'],
  ['もの', 'one'],
  ['我々 われわれ', 'we'],
  ['本発明者ら 本発明者等 発明者ら 本願発明者ら', 'the inventors'],
  ['このこと', 'this'],
  ['本稿 本論文', 'this paper'],
  ['自ら 自己', 'itself'],
  ['互い', 'each other'],
  [
    '少なくとも一方 少なくともいずれか 少なくともいずれか一方 少なくともいずれか1つ 少なくとも1種 少なくとも一種 少なくとも何れか 少なくとも何れか一方 少なくともいずれか一つ',
    'at least one',
  ],
  ['複数 複数種 複数個', 'more than one'],
  ['少なくとも一部', 'at least a portion'],
  ['一部又は全部 一部または全部 全部又は一部 全部または一部', 'some or all'],
  [
    '1種又は複数種 1種または複数種 1種又は2種以上 1種または2種以上 1種以上 1つ又は複数 1つまたは複数',
    'one or more',
  ],
  ['その旨', 'this fact'],
);
export const PLURAL_PRONOUNS = anyOf(
  'these those both we all some.or.all the.inventors FIGS.+ (?:Comparative.)?Examples.+ steps.+',
);

/** Before a number that names something. */
export const LABELS = byWord(
  ['請求項', 'claim'],
  ['図', 'FIG.'],
  ['表', 'Table'],
  ['式 化学式 数式', 'formula'],
  ['一般式', 'general formula'],
  ['ステップ 工程', 'step'],
  ['実施例', 'Example'],
  ['比較例', 'Comparative Example'],
  ['参考例', 'Reference Example'],
  ['製造例', 'Production Example'],
  ['合成例', 'Synthesis Example'],
  ['変形例', 'Modification'],
  ['実施形態 実施の形態', 'Embodiment'],
  ['配列番号', 'SEQ ID NO:'],
  ['特許文献', 'Patent Literature'],
  ['非特許文献', 'Non-Patent Literature'],
);

export const HEADINGS = byWord(
  ['課題', 'Problem'],
  ['解決手段', 'Solution'],
  ['選択図 代表図', 'Selected drawing'],
  ['要約 要約書', 'Abstract'],
  ['目的', 'Object'],
  ['構成', 'Constitution'],
  ['効果', 'Effect'],
  ['特許請求の範囲 請求の範囲', 'Claims'],
  ['発明の名称', 'Title of the invention'],
  ['発明の詳細な説明 明細書', 'Description'],
);

/** They count things, and have no English. */
export const COUNTERS = wordSet('つ 個 本 枚 台 件 基 点');
/** With the plural, where it is regular, left to the number. */
export const UNITS = byWord(
  ['質量%', '% by mass'],
  ['重量%', '% by weight'],
  ['体積% 容量%', '% by volume'],
  ['モル%', 'mol%'],
  ['原子%', 'at%'],
  ['質量部', 'part(s) by mass'],
  ['重量部', 'part(s) by weight'],
  ['部', 'part(s)'],
  ['モル', 'mol'],
  ['当量', 'equivalent(s)'],
  ['度', 'degree(s)'],
  ['倍 回', 'time(s)'],
  ['秒 秒間', 'second(s)'],
  ['分 分間', 'minute(s)'],
  ['時間', 'hour(s)'],
  ['日 日間', 'day(s)'],
  ['週 週間', 'week(s)'],
  ['ヶ月 か月 カ月 ヶ月間', 'month(s)'],
  ['年間', 'year(s)'],
  ['歳 才', 'years old'],
  ['例', 'case(s)'],
  ['人 名', 'person(s)'],
  ['種 種類', 'type(s)'],
  ['箇所 か所 ヶ所 カ所', 'location(s)'],
  ['組', 'set(s)'],
  ['群', 'group(s)'],
  ['対', 'pair(s)'],
  ['層', 'layer(s)'],
  ['段 段階', 'stage(s)'],
  ['ミリ ミリメートル', 'mm'],
  ['ミクロン', 'micron(s)'],
  ['パーセント', '%'],
  ['ビット', 'bit(s)'],
  ['年', ''],
);
/** After a quantity, and after a name. */
export const BOUNDS = byWord(
  ['以上', ['# or more', 'equal to or greater than']],
  ['以下', ['# or less', 'equal to or less than']],
  ['未満', ['less than #', 'less than']],
  ['超', ['more than #', 'more than']],
  ['以内', ['within #', 'within']],
  ['程度 前後', ['about #', 'about']],
);

export const PRESENTING = anyOf('提供 関する 提案 開示');
export const SUPPOSING = anyOf('考える 思う 推測 推察 推定 予想');
export const COMPARING = anyOf('超える 越える 上回る 下回る 満たす');
/** In the past tense, the noun that they describe is still their subject. */
export const UNDERGOING = anyOf(
  '受ける 受信 吸収 吸着 取得 得る 透過 経る 終える 失う 用いる 使用 利用 する なす 帯びる 満たす 超える 担持',
);
export const TELLING = anyOf(
  '示す 図示 述べる 表す 記載 説明 上述 前述 後述 分かる わかる 見る 例示 理解 開示 明らか',
);
/** What can be made to do something. */
export const AGENTS =
  /(?:コンピューター?|プロセッサー?|装置|部|手段|端末|機器?|ユーザー?|者|システム|回路|サーバー?)$/;
export const HAVING = anyOf('備える 具える 有する 有す 含む 具備 含有 包含 持つ');
/** Nouns that a clause spells out: "a step of heating". */
export const ACTIVITIES =
  /(?:工程|ステップ|方法|段階|処理|動作|機能|作業|手法|手順|目的|効果|機会|可能性|役割|能力)$/;
export const FACTS =
  /(?:問題|問題点|課題|利点|欠点|おそれ|恐れ|虞|傾向|懸念|知見|不具合|メリット|事実|旨|という点)$/;
/** The nouns whose で is "in", and those whose で is "at". */
export const SETTINGS =
  /(?:状態|環境|空間|領域|範囲|形|形態|形式|条件|工程|ステップ|系|場|室|部分|方向|モード|分野|段階|順|順序|例|研究|実験|稿|論文|態様|構成|技術|発明|内部)$/;
export const POINTS =
  /(?:位置|温度|速度|圧力|間隔|点|端|端部|角度|周期|タイミング|割合|比|率|数|側|濃度|出力|波長|時刻|レベル|室温)$/;
export const QUALITIES = /(?:状|形|型|製|系|式|色)$/;
/** What a thing is described by: 構造が簡単な装置. */
export const PROPERTIES =
  /(?:[化度性率量さ力圧径幅数値積みて造状用作能命荷失音差比長厚]|^ph|年齢|体重|種類|位置|スコア|ばらつき|間隔|割合|コスト|サイズ|時間|距離|抵抗|効果|加工|組立|交換)$/;
/** Nouns that are adjectives before の. */
export const ATTRIBUTES = byWord(
  ['追加', 'additional'],
  ['図示', 'illustrated'],
  ['添付', 'accompanying'],
  ['最近', 'recent'],
  ['後', 'later'],
  ['左右', 'left and right'],
  ['上下', 'upper and lower'],
  ['若干', 'slight'],
);
export const LIKENESSES = byWord(
  ['反対 反対側 逆 逆側 逆向き', 'opposite'],
  ['同一', 'identical'],
  ['同等', 'equivalent'],
  ['同様 類似', 'similar'],
  ['平行', 'parallel'],
);
/** They take と or に for the other party, whatever their English takes. */
export const MUTUAL = anyOf(
  '対向 接触 接する 当接 隣接 隣り合う 向かい合う 向き合う 対面 交差 直交 交わる 重なる 重なり合う 重複 異なる 一致 対応 関連 衝突 干渉 反応 通信 同期 連動 協働 噛み合う 噛合 離間 並ぶ 連続 等しい 同じ',
);
/** They say where or how a thing is, so a verb in て before them tells its manner. */
export const PLACING_VERBS = anyOf(
  '設ける 配置 配設 形成 構成 位置 設置 配列 取り付ける 延びる 延在 配する 固定',
);
/** AとBの距離 is the distance between them. */
export const RELATIONS =
  /(?:距離|間隔|隙間|差|差分|関係|境界|界面|接続|通信|比|比率|角度|相関|類似度|接触|同期化?|摩擦|干渉|ずれ|違い|交点|密着性|接着性|[合続結触]部|時間)$/;
/** What a verb in the past tense can be the making of: AとBを加算した値. */
export const PRODUCTS = /(?:値|物|液|もの|量|データ|画像|信号|結果|情報|スラリー?|ペースト|比)$/;
/** A clause before them says what happens in them. */
export const SITUATIONS =
  /(?:場合|状態|構成|構造|形態|態様|例|点|技術|方式|モード|条件|期間|環境|状況|システム)$/;
export const SWITCH_STATES = byWord(['オン on', 'on'], ['オフ off', 'off']);
/** English verbs whose を is the way that they go. */
export const MOVING = /^(?:flow|move|pass|travel|run|circulate|propagate|fly|walk|slide|rise|descend)$/;
/** They lead to a quality or a noun: 大きくなる, 一定に保つ. */
export const RESULTING = anyOf('なる 成る する 保つ 維持 できる');
/** What a thing has as its own: ばねは一端が固定される. */
export const PARTS = /(?:[端部面側辺縁体周]|一方|他方|全て|すべて)$/;
export const METHODS = /(?:方法|プロセス|製法|手法)$/;
export const NAMING = anyOf('称する 称す 呼ぶ いう 言う 呼称 総称');
/** English verbs whose object is the に of the Japanese. */
export const REACHING =
  /^(?:reach|enter|touch|approach|affect|follow|resemble|access|satisfy|hit|strike|obey|contradict|join|attack|infect|attend|involve|undergo|withstand|resist|benefit|cross|meet|match|board)$/;
