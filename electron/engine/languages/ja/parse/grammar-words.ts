// The closed classes of Japanese, as folded text.
import { anyOf, byWord, wordSet } from '../../common/word-lists.ts';
import { determiners } from '../determiners.ts';
import { many, one } from '../../common/determiners.ts';
import { terms } from '../terms.ts';
import type { Link, Role } from './chunk.ts';

const tableOf = <Kind>(kinds: [Kind, [string, string][]][]) =>
  new Map(
    kinds.flatMap(([kind, rows]) =>
      [...byWord(...rows)].map(([key, english]) => [key, { kind, english }] as const),
    ),
  );

/** Each after a noun, with its English. */
export const PARTICLES = tableOf<Role>([
  ['topic', [['は も', '']]],
  ['subject', [['が', '']]],
  ['object', [['を', '']]],
  ['preamble', [['であって', '']]],
  [
    'conjunct',
    [
      ...Array.from(terms.coordinators, ([key, english]): [string, string] => [key, english]),
      ['と や ならびに 且つ かつ', 'and'],
      ['あるいは 或いは か', 'or'],
      [
        '及び/又は および/または 及び/または および/又は 及び/若しくは および/もしくは 並びに/又は かつ/または',
        'and/or',
      ],
      ['ないし 乃至', 'to'],
      ['だけでなく のみならず', 'as well as'],
    ],
  ],
  [
    'oblique',
    [
      ['に へ へと で にて', ''],
      ['から より よりも', 'from'],
      ['まで にまで に至るまで', 'to'],
      ['までに', 'by'],
      ['において に於いて にあって', 'in'],
      ['により によって に依り', 'by'],
      ['によれば によると', 'according to'],
      ['に応じて に応じ に従って に従い にしたがって に合わせて', 'in accordance with'],
      ['に応答して', 'in response to'],
      ['に基づいて に基づき に基いて をもとに を基に を元に', 'based on'],
      ['に対して に対し にたいして に関して に関し を基準として を基準に', 'with respect to'],
      ['について につき', 'for'],
      ['にとって のために のため 用に 向けに', 'for'],
      ['に沿って に沿い', 'along'],
      ['に向かって に向けて に向かい に向け', 'toward'],
      ['にわたって にわたり に亘って に亘り に渡って に渡り', 'over'],
      ['にかけて', 'through'],
      ['に伴って に伴い にともなって', 'along with'],
      ['とともに と共に と一緒に', 'together with'],
      ['と同時に', 'at the same time as'],
      ['と同様に と同様 と同じく', 'in the same way as'],
      ['に比べて に比べ と比べて と比べ と比較して に比して に比較して', 'compared with'],
      ['に加えて に加え のほか の他に のほかに', 'in addition to'],
      ['に代えて に替えて の代わりに のかわりに', 'instead of'],
      ['に際して に際し にあたり にあたって に当たり の際に の際', 'during'],
      ['に先立って に先立ち', 'prior to'],
      ['にかかわらず に関わらず に拘らず によらず を問わず', 'regardless of'],
      ['に起因して', 'due to'],
      ['を介して を介し を経由して を経て', 'via'],
      ['を通じて を通して を通って', 'through'],
      ['を用いて を使用して を使って を利用して', 'using'],
      ['を中心に を中心として 回りに 周りに まわりに の周りに の回りに の周囲に', 'around'],
      ['を挟んで', 'across'],
      ['をはじめ を始め をはじめとして を含めて', 'including'],
      ['を目的として を目的に', 'for the purpose of'],
      ['を対象に を対象として', 'for'],
      ['とは別に とは独立に とは独立して とは独立的に', 'independently of'],
      ['の結果', 'as a result of'],
      ['の点で の点から の観点から', 'in terms of'],
      ['を除いて を除き 以外は', 'except for'],
      ['なしに なしで 無しで', 'without'],
      ['として', 'as'],
      ['のように の様に', 'like'],
      ['の場合 の場合に のとき のときに の時に', 'in the case of'],
      ['当たり あたり', 'per'],
      ['ごとに 毎に', 'for each'],
    ],
  ],
  [
    'modifier',
    [
      ['の のうちの のうち の内の の中の', 'of'],
      ['への までの', 'to'],
      ['からの よりの 由来の', 'from'],
      ['での における に於ける においての', 'in'],
      ['による によっての', 'by'],
      ['に対する に対しての のための 用の 向けの', 'for'],
      ['に関する についての', 'regarding'],
      ['に係る にかかる に記載の 記載の に記載された に記載される に応じた に従う に従った', 'according to'],
      ['に基づく に基づいた', 'based on'],
      ['に沿った に沿う', 'along'],
      ['にわたる に亘る', 'over'],
      ['を介した を介する を介しての', 'via'],
      ['を用いた', 'using'],
      ['としての', 'as'],
      ['などの 等の のような の様な といった', 'such as'],
      ['という', 'called'],
      ['以外の を除く', 'other than'],
      ['当たりの あたりの', 'per'],
      ['ごとの 毎の', 'for each'],
      ['付きの 付の', 'with'],
    ],
  ],
]);

/** Between a noun and its particle. */
export const PLACES = byWord(
  ['上 の上', 'on'],
  ['内 中 の中', 'in'],
  ['の内部', 'inside'],
  ['外', 'outside'],
  ['間 の間 同士の間 同士間', 'between'],
  ['下 の下 のもと', 'under'],
  ['の上方', 'above'],
  ['の下方', 'below'],
  ['近傍 付近 の近傍 の付近 の近く', 'near'],
  ['時', 'during'],
  ['後 の後', 'after'],
  ['前 の前', 'before'],
  ['直後 の直後', 'immediately after'],
  ['直前 の直前', 'immediately before'],
);
/** The particles whose English a word of place takes over. */
export const AFTER_PLACE = anyOf('に で へ を の での への において における にて から からの');

export const TRAILERS = byWord(
  ['など 等', 'and the like'],
  ['のみ だけ', 'alone'],
  ['自体 自身', 'itself'],
  ['全体', 'as a whole'],
);

/** Each after a predicate. "that" stands for a clause that fills a place of the verb. */
export const LINKS = tableOf<Link>([
  [
    'purpose',
    [
      ['ための', 'for'],
      ['後の', 'after'],
      ['前の', 'before'],
      ['際の ときの 時の 場合の', 'when'],
      ['までの', 'until'],
    ],
  ],
  ['plain', [['ような といった という との', '']]],
  [
    'and',
    [
      ['とともに と共に と同時に 一方 一方で うえ 上 し', 'and'],
      ['が けれども ものの', 'but'],
      ['だけでなく のみならず', 'and also'],
      ['か、', 'or'],
      ['ので ため から ことから 結果', 'so'],
    ],
  ],
  [
    'clause',
    [
      ['場合 場合に 場合において とき ときに 時 時に ときにおいて 際 際に たら ら と、 ところ', 'when'],
      ['ば なら ならば のであれば', 'if'],
      ['ても も 場合でも 場合にも 場合であっても としても ときでも', 'even if'],
      ['にもかかわらず にも拘らず のに対して のに対し', 'although'],
      ['まで', 'until'],
      ['限り', 'as long as'],
      ['たびに 度に ごとに 毎に', 'each time'],
      ['につれて につれ に従って に従い にしたがって ほど に伴って', 'as'],
      ['状態で 状態において 状態のまま まま', 'in a state in which'],
    ],
  ],
  [
    'adverbial',
    [
      ['ことにより ことによって ことで 事により 事で', 'by'],
      ['ことに応答して ことに応じて', 'in response to'],
      ['ながら つつ 間 間に', 'while'],
      ['後 後に 後で のち あと 上で うえで てから', 'after'],
      ['直後に', 'immediately after'],
      ['前に', 'before'],
      ['ことなく こと無く', 'without'],
      ['だけで', 'merely by'],
      ['代わりに のではなく', 'instead of'],
      ['ために べく には のに ためには', 'in order'],
      ['ように よう 様に', 'so'],
    ],
  ],
  [
    'complement',
    [
      ['と', 'that'],
      ['か否か かどうか か否かを かどうかを か否かが かを', 'whether'],
    ],
  ],
]);

/** Words that join a predicate in its linking form to the next. */
export const CLAUSE_JOINERS = byWord(
  ['かつ 且つ 及び および 並びに そして', 'and'],
  ['又は または 若しくは もしくは あるいは 或いは', 'or'],
  ['及び/又は および/または かつ/または 且つ/又は 並びに/又は', 'and/or'],
);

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
  /(?:[度性率量さ力圧径幅数値積みて造状用作能命荷失音]|コスト|サイズ|時間|距離|抵抗|効果|加工|組立|交換)$/;
