import { anyOf, byWord } from '../../common/word-lists.ts';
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
        '及び/又は および/または 及び/または および/又は 及び/若しくは および/もしくは 並びに/又は かつ/または 且つ/又は かつ/又は ならびに/または 及び(又は) 及び・又は',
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
      ['について につき に関しては', 'for'],
      ['にとって のために のため 用に 向けに', 'for'],
      ['に沿って に沿い', 'along'],
      ['に向かって に向けて に向かい に向け に向かうにつれて に向かうに従って に向かうほど', 'toward'],
      ['にわたって にわたり に亘って に亘り に渡って に渡り', 'over'],
      ['にかけて', 'through'],
      ['に伴って に伴い にともなって', 'along with'],
      ['とともに と共に と一緒に', 'together with'],
      ['と同時に', 'at the same time as'],
      ['と同様に と同様 と同じく と同様にして と同じように', 'in the same manner as'],
      ['に鑑みて に鑑み を考慮して を踏まえて', 'in view of'],
      ['に準拠して に準じて に準拠し に則って', 'in accordance with'],
      ['を参照して を参照しながら を参照しつつ を参照し', 'with reference to'],
      ['を例に を例として を例にして を例にとって を例に挙げて', 'using the example of'],
      ['と対応付けて に対応付けて と関連付けて に関連付けて と紐付けて に紐付けて', 'in association with'],
      ['に対応して', 'in correspondence with'],
      ['に隣接して と隣接して', 'adjacent to'],
      [
        'から見て からみて から視て から見たときに から見たとき から見た場合に から見た場合',
        'as viewed from',
      ],
      ['のうちから の中から の内から', 'from among'],
      ['に続いて に引き続き に次いで', 'following'],
      ['に限らず に限られず', 'without being limited to'],
      ['なく 無く', 'without'],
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
      ['の存在下で の存在下に の存在下', 'in the presence of'],
      ['の非存在下で の非存在下に の非存在下', 'in the absence of'],
      ['に抗して', 'against'],
      ['をはじめ を始め をはじめとして を含めて', 'including'],
      ['を目的として を目的に', 'for the purpose of'],
      ['を対象に を対象として', 'for'],
      ['とは別に とは独立に とは独立して とは独立的に', 'independently of'],
      ['の結果', 'as a result of'],
      ['の点で の点から の観点から の観点で', 'in terms of'],
      ['を除いて を除き 以外は', 'except for'],
      ['なしに なしで 無しで', 'without'],
      ['として', 'as'],
      ['のように の様に', 'as in'],
      ['の場合 の場合に のとき のときに の時に', 'in the case of'],
      ['当たり あたり', 'per'],
      ['ごとに 毎に', 'for each'],
    ],
  ],
  [
    'modifier',
    [
      ['の のうちの のうち の内の の中の', 'of'],
      ['から見た から視た からみた', 'as viewed from'],
      ['を参照した', 'with reference to'],
      ['に伴う に伴った', 'accompanying'],
      ['に起因する', 'caused by'],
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

/** After の, and after より. */
const DIRECTIONS: [string, string][] = [
  ['上方', 'above'],
  ['下方', 'below'],
  ['前方', 'in front of'],
  ['後方', 'behind'],
  ['上流 上流側', 'upstream of'],
  ['下流 下流側', 'downstream of'],
  ['径方向外側 径方向外方', 'radially outward of'],
  ['径方向内側 径方向内方', 'radially inward of'],
];
/** After より alone: with の they name a side. */
const SIDES: [string, string][] = [
  ['上 上側', 'above'],
  ['下 下側', 'below'],
  ['前側', 'in front of'],
  ['後側 後ろ', 'behind'],
  ['前', 'before'],
  ['後', 'after'],
  ['外側 外方', 'outward of'],
  ['内側 内方', 'inward of'],
];
const after = (particle: string, rows: [string, string][]) =>
  rows.map(([keys, english]): [string, string] => [keys.replace(/\S+/g, `${particle}$&`), english]);

/** Between a noun and its particle. */
export const PLACES = byWord(
  ...after('の', DIRECTIONS),
  ...['より', 'よりも'].flatMap((particle) => after(particle, [...DIRECTIONS, ...SIDES])),
  ['の直上', 'directly above'],
  ['の直下', 'directly below'],
  ['の外部', 'outside'],
  ['の途中', 'partway along'],
  ['以降 以後', 'after'],
  ['上 の上', 'on'],
  ['内 中 の中', 'in'],
  ['の内部', 'inside'],
  ['外', 'outside'],
  ['間 の間 同士の間 同士間', 'between'],
  ['下 の下 のもと', 'under'],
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
      ['ので ため から ことから', 'so'],
      ['結果', 'and as a result'],
    ],
  ],
  [
    'clause',
    [
      ['場合 場合に 場合において とき ときに 時 時に ときにおいて 際 際に たら ら と、 ところ', 'when'],
      ['ば なら ならば のであれば', 'if'],
      ['ても も 場合でも 場合にも 場合であっても としても ときでも', 'even if'],
      ['にもかかわらず にも拘らず のに対して のに対し', 'although'],
      ['まで までの間', 'until'],
      ['点で 点において という点で', 'in that'],
      ['こと以外は こと以外 以外は ことを除いて ことを除き 点を除いて 点を除き ほかは', 'except that'],
      ['ことを条件に ことを条件として', 'on condition that'],
      ['か否かに応じて か否かに基づいて か否かによって かどうかに応じて', 'depending on whether'],
      ['か否かにかかわらず か否かに関わらず', 'regardless of whether'],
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
      ['ように よう 様に ようにして', 'so'],
      ['通り とおり', 'as'],
      ['ことに加えて ことに加え のに加えて', 'in addition to'],
      ['にあたり にあたって に当たり に際して に際し', 'in'],
    ],
  ],
  [
    'complement',
    [
      ['と', 'that'],
      ['か否か かどうか か否かを かどうかを か否かが かを か否かについて', 'whether'],
    ],
  ],
]);

/** Words that join a predicate in its linking form to the next. */
export const CLAUSE_JOINERS = byWord(
  ['かつ 且つ 及び および 並びに そして', 'and'],
  ['又は または 若しくは もしくは あるいは 或いは', 'or'],
  [
    '及び/又は および/または かつ/または 且つ/又は 並びに/又は ならびに/または かつ/又は 及び/若しくは',
    'and/or',
  ],
);
