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
  ['これにより それにより これによって それによって', 'thereby'],
  ['この結果', 'as a result'],
  ['その他 そのほか このほか', 'in addition'],
  ['例えば たとえば', 'for example'],
  ['ここで', 'here'],
  ['以下、', 'below'],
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
    ['同 かかる 斯かる', one('the')],
    ['このような そのような こうした', one('such')],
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
  ['少なくとも一方 少なくともいずれか 少なくともいずれか一方 少なくともいずれか1つ', 'at least one'],
  ['複数 複数種 複数個', 'more than one'],
  ['少なくとも一部', 'at least a portion'],
);
export const PLURAL_PRONOUNS = wordSet('these those both we all');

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

export const PRESENTING = anyOf('提供 関する 提案');
export const TELLING = anyOf('示す 図示 述べる 記載 説明 上述 前述 後述 分かる わかる 見る');
/** What can be made to do something. */
export const AGENTS =
  /(?:コンピューター?|プロセッサー?|装置|部|手段|端末|機器?|ユーザー?|者|システム|回路|サーバー?)$/;
export const HAVING = anyOf('備える 具える 有する 含む 具備 含有 包含 持つ');
/** Nouns that a clause spells out: "a step of heating". */
export const ACTIVITIES =
  /(?:工程|ステップ|方法|段階|処理|動作|機能|作業|手法|手順|目的|効果|機会|可能性|役割|能力)$/;
export const FACTS = /(?:問題|問題点|課題|利点|欠点|おそれ|恐れ|虞|事実|旨|という点)$/;
/** The nouns whose で is "in", and those whose で is "at". */
export const SETTINGS =
  /(?:状態|環境|空間|領域|範囲|形|形態|形式|条件|工程|ステップ|系|場|室|部分|方向|モード|分野|段階|順|順序|例|研究|実験|稿|論文|態様|構成|技術|発明|内部)$/;
export const POINTS =
  /(?:位置|温度|速度|圧力|間隔|点|端|端部|角度|周期|タイミング|割合|比|率|数|側|濃度|出力|波長|時刻|レベル|室温)$/;
export const QUALITIES = /(?:状|形|型|製|系|式|色)$/;
/** What a thing is described by: 構造が簡単な装置. */
export const PROPERTIES =
  /(?:[化度性率量さ力圧径幅数値積みて造状用作能命荷失音]|コスト|サイズ|時間|距離|抵抗|効果|加工|組立|交換)$/;
export const LIKENESSES = byWord(
  ['反対 反対側 逆 逆側 逆向き', 'opposite'],
  ['同一', 'identical'],
  ['同等', 'equivalent'],
  ['同様 類似', 'similar'],
  ['平行', 'parallel'],
);
