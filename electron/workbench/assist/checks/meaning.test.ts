import { expect, test } from 'vitest';
import { applyFixes } from '../../../../shared/fixes.ts';
import { formatMessage } from '../../../../shared/message.ts';
import { textAt } from '../../../../shared/text.ts';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { testWorkspace } from '../../testing.ts';
import { documentOf } from '../terms/testing.ts';
import { checkDocument } from './check-document.ts';
import { openTextChecker } from './check-texts.ts';

// All text here is invented.

async function checker(profile = 'none') {
  const check = await openTextChecker(testWorkspace(), profile);
  return (source, target) => check(detectLanguage(source), { source, target });
}
const rulesOf = (flags) => flags.map(({ rule }) => rule);
const said = (flags) => flags.map(({ message }) => formatMessage(message));
const fixed = (target, flags) =>
  applyFixes(
    target,
    flags.flatMap(({ fix }) => fix ?? []),
  );

/** [right|wrong] in the English; a + after it says that the finding's fix restores the right one. */
test.each([
  ['negation', '外壳由非磁性材料制成。', 'The housing is made of a [non-|]magnetic material.'],
  ['negation', '開關不位於殼體內。', 'The switch is [not |]located in the housing.'],
  ['negation', '开关位于壳体内。', 'The switch is [|not ]located in the housing.'],
  ['negation', '電極は基板に接触しない。', 'The electrode [does not contact|contacts] the substrate.'],
  ['negation', '電極は基板に接触する。', 'The electrode [contacts|does not contact] the substrate.'],
  ['ordinals', '第一弹片(21)抵接底座。', 'The [first|second]+ spring (21) abuts the base.'],
  [
    'ordinals',
    '第２の電極は第１の電極より長い。',
    'The [second|third]+ electrode is longer than the first electrode.',
  ],
  [
    'opposites',
    '彈片(21)的上端固定於底座。',
    'The [upper|lower]+ end of the spring (21) is fixed to the base.',
  ],
  ['opposites', '套筒具有内壁。', 'The sleeve has an [inner|outer]+ wall.'],
  ['opposites', '回路は入力端子を備える。', 'The circuit comprises an [input|output]+ terminal.'],
  ['comparisons', '温度不低于50℃。', 'The temperature is [not |]lower than 50°C.'],
  ['comparisons', '厚さは５ｍｍ以上である。', 'The thickness is [5 mm or more|more than 5 mm].'],
  ['comparisons', '厚さは５ｍｍ未満である。', 'The thickness is [less than|at most] 5 mm.'],
  ['comparisons', '底座具有至少两个孔。', 'The base has [at least |]two holes.'],
  ['comparisons', '底座具有两个孔。', 'The base has [|at most ]two holes.'],
  [
    'comparisons',
    'ｐＨ４．５未満の溶液を加熱する。',
    'A solution with a pH of [less|greater] than 4.5 is heated.',
  ],
  [
    'and-or',
    '直径２ｍｍ、長さ５ｍｍの管を用いる。',
    'A tube with a diameter of 2 mm [and|or] a length of 5 mm is used.',
  ],
  [
    'reference-signs',
    '式(I)的化合物以及式(I)的盐。',
    'A compound of formula (I) and a salt of formula ([I|J]).',
  ],
  [
    'omission',
    '该装置包括壳体、电机、齿轮和风扇，电机安装在壳体内，齿轮连接电机的输出轴，风扇安装在壳体的侧壁上，电机驱动齿轮旋转，齿轮驱动风扇旋转。',
    'The device comprises a housing, a motor, a gear and a fan, the motor is mounted in the housing, the gear is connected to an output shaft of the motor, [the fan is mounted on a side wall of the housing, |]the motor drives the gear to rotate, and the gear drives the fan to rotate.',
  ],
  ['and-or', '外壳由铜或铝制成。', 'The housing is made of copper [or|and]+ aluminum.'],
  ['and-or', '装置は電極及び基板を備える。', 'The device comprises an electrode [and|or]+ a substrate.'],
  ['and-or', '涂层含有铜和/或铝。', 'The coating contains copper [and/or|or]+ aluminum.'],
  ['open-closed', '合金包括铜和锌。', 'The alloy [comprises|consists of]+ copper and zinc.'],
  ['open-closed', '合金は銅と亜鉛のみからなる。', 'The alloy [consists of|comprises]+ copper and zinc.'],
  ['units', '厚度为0.5毫米。', 'The thickness is 0.5 [mm|cm]+.'],
  ['units', '粒径は５μｍである。', 'The particle size is 5 [μm|mm]+.'],
  ['units', '加入70-90g大米。', 'Add 70 [g|mg]+ to 90 g of rice.'],
  [
    'reference-signs',
    '端子(A)连接电源，端子(A)接地。',
    'The terminal (A) is connected to a power supply, and the terminal ([A|B]) is grounded.',
  ],
  ['units', '压力为3MPa。', 'The pressure is 3 [MPa|mPa]+.'],
  ['units', '加熱は２時間行う。', 'Heating is performed for 2[ hours|].'],
  ['units', '压力为10³ Pa。', 'The pressure is [10³|103] Pa.'],
  ['units', '压力为10³ Pa。', 'The pressure is [10³|10⁴] Pa.'],
  ['numbers', '循环3亿次。', 'It is cycled [300,000,000|3] times.'],
  ['numbers', '循环1500万次。', 'It is cycled [15|1.5] million times.'],
  ['reference-signs', '齿轮(A)驱动轴(B)。', 'The gear [(A) drives the shaft (B)|(C) drives the shaft].'],
  ['reference-signs', '齿轮(2-1)转动。', 'The gear [(2-1)|(1-2)] rotates.'],
  [
    'omission',
    '电机驱动齿轮旋转，温度传感器检测冷却液的温度并发出报警信号，风扇安装在外壳上。',
    'The motor drives the gear to rotate, [a temperature sensor detects the temperature of the coolant and issues an alarm signal, |]and a fan is mounted on the housing.',
  ],
  [
    'omission',
    'モータは歯車を回転させ、温度センサは冷却水の温度を検出して警報信号を送信し、ファンは筐体に固定される。',
    'The motor rotates a gear, [a temperature sensor detects the temperature of cooling water and transmits an alarm signal, |]and a fan is fixed to the housing.',
  ],
  [
    'addition',
    '电机驱动齿轮旋转，风扇安装在外壳上。',
    'The motor drives the gear to rotate, [|a wireless antenna receives encrypted weather data from a remote satellite, ]and a fan is mounted on the housing.',
  ],
  [
    'negation',
    'モータが停止すると、ランプが点灯する。',
    'When the motor [stops|does not stop], the lamp lights up.',
  ],
  ['ordinals', '該第三透鏡具有負屈光力。', 'The [third|fourth]+ lens has negative refractive power.'],
  [
    'ordinals',
    '第一电压大于第二电压。',
    'The [first voltage is greater than the second|second voltage is greater than the first]+ voltage.',
  ],
  [
    'ordinals',
    '第１の温度は第２の温度より高い。',
    'The [first temperature is higher than the second|second temperature is higher than the first]+ temperature.',
  ],
  [
    'ordinals',
    '前記第１レンズはガラスからなり、前記第２レンズは樹脂からなる。',
    'The [first lens is made of glass, and the second|second lens is made of glass, and the first]+ lens is made of resin.',
  ],
  [
    'and-or',
    '所述基板为单层或多层结构。',
    'The substrate has a single-layer [or|and] multi-layer structure.',
  ],
  ['and-or', '前記通知は音か光で行われる。', 'The notification is given by sound [or|and]+ light.'],
  [
    'reference-signs',
    '端子３ａは基板２に接続される。',
    'The terminal [3a|3b] is connected to the substrate 2.',
  ],
  [
    'term-names',
    '所述壳体具有开口，所述壳体由塑料制成。',
    'The housing has an opening, and the [housing|casing] is made of plastic.',
  ],
  [
    'term-names',
    '該導電層形成於基板上。該導電層包含銅。',
    'The conductive layer is formed on a substrate. The conductive [layer|film] contains copper.',
  ],
  [
    'term-names',
    '前記駆動回路は信号を出力する。前記駆動回路は基板に実装される。',
    'The drive circuit outputs a signal. The [drive|driving] circuit is mounted on a substrate.',
  ],
  [
    'shared-name',
    '該凹槽(21)位於底座，該通孔(22)位於蓋板。',
    'The groove (21) is located in the base, and the [through hole|groove] (22) is located in the cover plate.',
  ],
  [
    'shared-name',
    '前記絶縁層は基板を覆い、前記保護層は電極を覆う。',
    'The insulating layer covers the substrate, and the [protective|insulating] layer covers the electrode.',
  ],
  [
    'brackets',
    '步骤如下：1）加热；2）搅拌；3）冷却。',
    'The steps are: 1) heating; [2)|2]+ stirring; and 3) cooling.',
  ],
  ['doubled-word', '底座具有孔。', 'The base [has|has has]+ a hole.'],
  ['spaces', '底座具有孔和槽。', 'The base has a hole[, and a|  ,and a]+ groove.'],
  ['spaces', '底座具有孔。', 'The[ base has |  base has  ]+a hole.'],
  ['brackets', '底座（圆形）具有孔。', 'The base (round[)|] has a hole.'],
  ['punctuation', '底座具有孔。', 'The base has a hole[.|]+'],
  ['punctuation', '弁が開く。モータが回転する。【選択図】なし', 'The valve opens. The motor rotates[.|]+'],
  ['spelling', '底座具有电极。', 'The base has an [electrode|elecrtode]+.'],
])('%s: %s %s', async (rule, source, english) => {
  const check = await checker();
  const [right, wrong] = ['$1', '$2'].map((choice) => english.replace(/\[(.*)\|(.*)\]\+?/, choice));
  expect(said(check(source, right))).toEqual([]);
  const flags = check(source, wrong).filter((flag) => flag.rule === rule);
  expect(flags).not.toEqual([]);
  if (english.includes(']+')) expect(fixed(wrong, flags)).toBe(right);
});

test.each([
  ['外壳由不锈钢制成，不易生锈。', 'The housing is made of stainless steel and is unlikely to rust.'],
  ['无线模块不仅发送信号，而且接收信号。', 'The wireless module both transmits and receives signals.'],
  ['孔的数量不少于三个。', 'The number of holes is at least three.'],
  ['厚さは１ｍｍ以上５ｍｍ以下である。', 'The thickness is 1 to 5 mm.'],
  ['第二电极位于第一电极上。', 'On the first electrode is the second electrode.'],
  ['判断温度是否升高。', 'It is determined whether or not the temperature rises.'],
  ['粒径为5微米，含量为3重量%。', 'The particle size is 5 µm, and the content is 3% by weight.'],
  ['循环1500万次。', 'It is cycled 15 million times.'],
  ['步骤如下：1）加热；2）冷却。', 'The steps are: 1) heating; and 2) cooling.'],
  ['第一电压大于第二电压。', 'The second voltage is less than the first voltage.'],
  ['第１の電極よりも第２の電極が厚い。', 'The second electrode is thicker than the first electrode.'],
  ['第一板上设有第二板。', 'A second plate is provided on the first plate.'],
  ['銀及び銅の少なくとも一方を含む。', 'It contains at least one of silver or copper.'],
  ['R为饱和或不饱和的烃基。', 'R is a saturated or unsaturated hydrocarbon group.'],
  ['在至少两个位置测量温度。', 'The temperature is measured at at least two positions.'],
  ['在90℃下加热2h，加入盐5g。', 'It is heated at 90ºC for 2 hours, and 5 g of salt is added.'],
  ['含有墨旱莲。', 'It contains eclipta prostrata.'],
  ['培养大肠杆菌。', 'The method cultures Escherichia coli.'],
  ['含有孕甾-4-烯。', 'It contains pregn-4-ene.'],
  ['粉末均匀地混合。', 'The powder is homogenously mixed.'],
  ['下部空间大于上部空间。', 'The lower space is greater than the upper space.'],
  ['色度、波束成形、生物特征和可操作性。', 'Chrominance, beamforming, biometric features and operability.'],
])('no alarm for %s %s', async (source, target) => {
  expect(said((await checker())(source, target))).toEqual([]);
});

test('several errors in one sentence are each found', async () => {
  const check = await checker();
  const target = 'It has has a thickness of 0.5 cm to 2 m ,  and the temperature is lower than 50°F (see';
  const flags = check('厚度為0.5mm至2mm，溫度不低於50℃。', target);
  expect(rulesOf(flags)).toEqual([
    ...['units', 'units', 'units', 'doubled-word', 'spaces', 'spaces', 'brackets', 'punctuation'],
    'comparisons',
  ]);
  expect(
    fixed(
      target,
      flags.filter(({ fix }) => fix?.safe),
    ),
  ).toBe('It has a thickness of 0.5 mm to 2 mm, and the temperature is lower than 50°C (see');
  expect(said(check('第一彈片(21)的上端', 'the lower end of the second spring (21)'))).toEqual([
    '第一 has become “second”.',
    '上端 has become “lower”.',
  ]);
});

test('a power that has become a plain number is one finding', async () => {
  expect(rulesOf((await checker())('压力为10⁻³ Pa。', 'The pressure is 103 Pa.'))).toEqual(['units']);
});

test('an omitted clause is shown in the source, and where it belongs in the English', async () => {
  const source = '电机驱动齿轮旋转，温度传感器检测冷却液的温度并发出报警信号，风扇安装在外壳上。';
  const target = 'The motor drives the gear to rotate, and a fan is mounted on the housing.';
  const [flag] = (await checker())(source, target);
  expect(textAt(source, flag.source)).toBe('温度传感器检测冷却液的温度并发出报警信号');
  expect(target.slice(0, flag.gap)).toBe('The motor drives the gear to rotate');
});

test('a number that is part of a name is no sign of an abstract', async () => {
  const check = await checker('pct');
  const signs = (source, target) =>
    said(check(source, target).filter(({ rule }) => rule === 'abstract-signs'));
  expect(
    signs('组合物含有聚乙二醇1000和α4β7抗体。', 'It contains polyethylene glycol 1000 and an α4β7 antibody.'),
  ).toEqual([]);
  expect(signs('其中R1为甲基。', 'wherein R 1 is methyl.')).toEqual([]);
  expect(signs('底座(1)呈圆形。', 'The base 1 is round.')).toHaveLength(1);
});

test('what belongs to something by its nature needs no antecedent', async () => {
  const check = await checker();
  const source = '1. 一种贴片，包括用于接触用户的皮肤的电极。';
  const antecedents = (target) =>
    said(check(source, target).filter(({ rule }) => rule === 'claim-antecedent'));
  expect(antecedents('1. A patch comprising an electrode for contacting the skin of the user.')).toEqual([]);
  expect(antecedents('1. A patch comprising the electrode for contacting the skin of a user.')).toHaveLength(
    1,
  );
});

test.each([
  [
    '该控制单元连接电机。该控制单元接收信号。该控制单元输出电压。',
    [
      'The control unit is connected to a motor.',
      'The control unit receives a signal.',
      'The control section outputs a voltage.',
    ],
    '控制单元 is “control section” here and “control unit” elsewhere.',
  ],
  [
    '前記制御部はモータに接続される。前記制御部は信号を受信する。前記制御部は電圧を出力する。',
    [
      'The control unit is connected to a motor.',
      'The control unit receives a signal.',
      'The control section outputs a voltage.',
    ],
    '制御部 is “control section” here and “control unit” elsewhere.',
  ],
  [
    '该支撑板连接电机。该支撑板为圆形。该底座连接风扇。该底座为方形。',
    [
      'The support plate is connected to a motor.',
      'The support plate is round.',
      'The support plate is connected to a fan.',
      'The support plate is square.',
    ],
    '“support plate” stands for both 支撑板 and 底座.',
  ],
])('names across a document: %s', async (text, drafts, message) => {
  const db = testWorkspace();
  const { findings } = await checkDocument(db, documentOf(db, text, drafts).documentId);
  expect(said(findings.filter(({ rule }) => rule.includes('name')))).toEqual([message]);
});
