import { describe, expect, test } from 'vitest';
import { textAt } from '../../../../shared/text.ts';
import { draftText } from '../../tasks/drafts/draft-text.ts';
import { testWorkspace } from '../../testing.ts';
import { openMatcher } from './matcher.ts';
import { draftWhole } from './whole-draft.ts';

// All sentences are invented, and the workspace is empty.
const draft = (source) => draftWhole(openMatcher(testWorkspace(), { lang: 'zh' }), { source });

describe('a Chinese sentence is drafted', () => {
  test.each([
    ['所述弹簧设于所述壳体内。', 'The spring is disposed in the housing.'],
    ['所述底座上设有两个支架(3)。', 'Two brackets (3) are provided on the base.'],
    [
      '所述电机通过联轴器与所述齿轮固定连接。',
      'The motor is fixedly connected to the gear by means of a coupling.',
    ],
    [
      '所述壳体包括与所述电机连接的齿轮和用于检测温度的传感器。',
      'The housing comprises a gear connected to the motor and a sensor for detecting a temperature.',
    ],
    [
      '所述连杆远离所述底座的一端设有凹槽。',
      'One end of the connecting rod away from the base is provided with a groove.',
    ],
    [
      '所述电机驱动所述齿轮转动，从而防止所述螺母脱落。',
      'The motor drives the gear to rotate, thereby preventing the nut from falling off.',
    ],
    [
      '若所述温度大于阈值，则所述终端不发送所述消息。',
      'If the temperature is greater than a threshold, the terminal does not send the message.',
    ],
    [
      '所述第一电极与所述第二电极之间的距离小于10微米。',
      'The distance between the first electrode and the second electrode is less than 10 μm.',
    ],
    [
      '该装置结构简单，使用方便，成本低。',
      'The device has a simple structure, is convenient to use, and has a low cost.',
    ],
    [
      '所述传感器检测所述烟雾的温度和/或湿度。',
      'The sensor detects the temperature and/or the humidity of the smoke.',
    ],
    [
      '所述第一轴与所述第二轴的直径相同。',
      'The diameters of the first shaft and the second shaft are the same.',
    ],
    [
      '所述第一灯比所述第二灯更靠近所述导光块。',
      'The first lamp is closer to the light guide block than the second lamp.',
    ],
    ['通过所述转盘的旋转，使得所述阀门打开。', 'By means of the rotation of the turntable, the valve opens.'],
    [
      '该方法包括获取图像，并显示所述图像。',
      'The method comprises acquiring an image, and displaying the image.',
    ],
    ['对所述数据进行解密处理。', 'Decryption processing is performed on the data.'],
    [
      '所述箱体包括底板和侧板以及顶盖。',
      'The box body comprises a bottom plate, a side plate, and a top cover.',
    ],
    [
      '所述泵包括罐体(1)、旋转底座(2)和盖体(3)。',
      'The pump comprises a tank body (1), a rotating base (2), and a cover body (3).',
    ],
    ['一种带锁定结构的刀。', 'A knife having a locking structure.'],
    [
      '在所述罐体(1)另一侧设置出水口(2)。',
      'A water outlet (2) is provided on the other side of the tank body (1).',
    ],
    ['结构简单，制造成本低。', 'The structure is simple, and the manufacturing cost is low.'],
    ['厚度为5μm。', 'The thickness is 5 μm.'],
    ['所述线圈的电阻为3kΩ。', 'The resistance of the coil is 3 kΩ.'],
    ['所述滚轮(3)为两个。', 'Two rollers (3) are provided.'],
    ['所述天线靠近或远离所述本体。', 'The antenna moves toward or away from the body.'],
    ['所述第二腔位于上方。', 'The second cavity is located above.'],
    [
      '所述杆(1)通过紧固螺栓(2)固定在槽内。',
      'The rod (1) is fixed in a groove by means of a fastening bolt (2).',
    ],
    ['公开了一种风扇，包括电机。', 'Disclosed is a fan, comprising a motor.'],
    ['除了所述端口以外，所述阀门均被关闭。', 'Apart from the port, the valve is closed.'],
    ['定子组件和转子组件', 'A stator assembly and a rotor assembly'],
    ['如图1所示，壳体10内设有电机20。', 'As shown in FIG. 1, a motor 20 is provided in the housing 10.'],
    [
      '2.根据权利要求1或2所述的风扇，其特征在于，所述电机不与所述底座接触。',
      '2. The fan according to claim 1 or 2, characterized in that the motor is not in contact with the base.',
    ],
    [
      '如請求項1至3中任一項所述之裝置，其中該彈簧係設於該殼體內，俾使該端子無法脫離該基板。',
      'The device according to any one of claims 1 to 3, wherein the spring is disposed in the housing, so that the terminal cannot disengage from the substrate.',
    ],
  ])('%s', (source, english) => expect(draft(source).target).toBe(english));
});

describe('a construction of claims and descriptions', () => {
  test.each([
    ['所述控制器根据所述信号来调节所述阀门。', 'The controller adjusts the valve according to the signal.'],
    ['所述传感器检测到所述信号。', 'The sensor detects the signal.'],
    [
      '所述终端接收所述消息并发送给所述服务器。',
      'The terminal receives the message and sends it to the server.',
    ],
    [
      '所述弹簧和所述螺母通过螺钉固定在所述底座上。',
      'The spring and the nut are fixed to the base by means of a screw.',
    ],
    ['由所述电机驱动所述齿轮。', 'The motor drives the gear.'],
    ['所述处理器存储第二组参数。', 'The processor stores a second set of parameters.'],
    ['所述风扇包括底座和设于其上的电机。', 'The fan comprises a base and a motor disposed thereon.'],
    [
      '所述风扇包括依次设置的底座、电机和叶轮。',
      'The fan comprises a base, a motor, and an impeller that are sequentially disposed.',
    ],
    ['所述长度与所述宽度的比值大于2。', 'The ratio of the length to the width is greater than 2.'],
    ['所述支架的数量为两个。', 'The number of the brackets is two.'],
    ['天线12a和12b与处理器14连接。', 'Antennas 12a and 12b are connected to a processor 14.'],
    ['所述第一和第二电极与所述基板连接。', 'The first and second electrodes are connected to the substrate.'],
    ['所述终端判断是否满足所述条件。', 'The terminal determines whether the condition is satisfied.'],
    ['所述支架由两根杆焊接而成。', 'The bracket is formed by welding two rods.'],
    ['所述导轨与所述轴线平行或垂直。', 'The guide rail is parallel to or is perpendicular to the axis.'],
    [
      '所述电机驱动所述滑块靠近或远离所述底座。',
      'The motor drives the slider to move toward or away from the base.',
    ],
    [
      '所述风扇包括设于所述底座上的与所述电机连接的齿轮。',
      'The fan comprises a gear disposed on the base and connected to the motor.',
    ],
    ['所述底座上设有螺钉(3、4)。', 'Screws (3, 4) are provided on the base.'],
    [
      '所述溶剂选自由水和乙醇组成的组。',
      'The solvent is selected from the group consisting of water and ethanol.',
    ],
    [
      '所述电极在所述基板上的投影与所述开口重叠。',
      'The projection of the electrode on the substrate overlaps with the opening.',
    ],
    ['所述消息包括以下至少一项：', 'The message comprises at least one of the following:'],
    ['所述根据所述请求确定地址，包括：', 'Determining an address according to the request comprises:'],
    ['所述处理器实现权利要求1所述的方法。', 'The processor implements the method according to claim 1.'],
    ['所述盖板通过螺钉，固定在所述底座上。', 'The cover plate is fixed to the base by means of a screw.'],
    ['所述基板相对的两侧设有N个凹槽。', 'Two opposite sides of the substrate are provided with N grooves.'],
    [
      '所述壳体上远离所述底座的一侧设有开口。',
      'One side of the housing away from the base is provided with an opening.',
    ],
    ['图2显示所述风扇的示意图。', 'FIG. 2 shows a schematic diagram of the fan.'],
    [
      '该装置不仅降低了成本，而且提高了效率。',
      'The device not only reduces the cost, but improves the efficiency.',
    ],
    ['一种风扇及其制造方法、空调。', 'A fan, a manufacturing method therefor, and an air conditioner.'],
    ['需要说明的是，所述支架由铝制成。', 'It should be noted that the bracket is made of aluminum.'],
    ['步骤S2：混合所述粉末，得到浆料。', 'Step S2: mixing the powder, to obtain a slurry.'],
  ])('%s', (source, english) => expect(draft(source).target).toBe(english));
});

describe('a fragment takes no article and no subject', () => {
  test.each([
    ['含TiO2', 'Containing TiO2'],
    ['拉伸强度(MPa)', 'Tensile strength (MPa)'],
    ['附图说明', 'Brief description of the drawings'],
    ['风扇及其控制方法', 'Fan and control method therefor'],
    ['3、电机；', '3, motor;'],
  ])('%s', (source, english) => expect(draft(source).target).toBe(english));
});

test('a place word that names a space is kept', () => {
  expect(draft('所述导轨与所述壳体(1)内部连通。').target).toMatch(
    /with the (?:inside|interior) of the housing/,
  );
});

const draftAll = (text) => draftText(testWorkspace(), 'zh', text).map((segment) => segment.draft);

test('the steps of a method are gerunds, from one segment to the next', () => {
  expect(draftAll('一种方法，包括：接收请求；根据所述请求，确定地址(S2)；将数据发送给服务器。')).toEqual([
    'A method, comprising: receiving a request;',
    'determining an address according to the request (S2);',
    'sending data to a server.',
  ]);
});

test('what a part is configured to do is a list of bare verbs', () => {
  expect(draftAll('所述处理器被配置为：接收请求；以及发送数据。')).toEqual([
    'The processor is configured to: receive a request;',
    'and send data.',
  ]);
});

test('a part has "a" at first and "the" later, until an independent claim starts afresh', () => {
  expect(draftAll('弹簧与螺母连接。\n螺母与弹簧连接。\n5.一种风扇，弹簧与螺母连接。')).toEqual([
    'A spring is connected to a nut.',
    'The nut is connected to the spring.',
    '5. A fan, wherein a spring is connected to a nut.',
  ]);
});

test('each word knows its source, and a guess lowers the confidence', () => {
  const source = '所述弹簧设于所述鲸须内。';
  const { target, words, confidence } = draft(source);
  const sourceOf = (word) => textAt(source, word.from);
  expect(sourceOf(words.find((word) => textAt(target, word) === 'spring'))).toBe('弹簧');
  expect(words.filter(({ guessed }) => guessed).map(sourceOf)).toEqual(['鲸须']);
  expect(confidence).toBeLessThan(draft('所述弹簧设于所述壳体内。').confidence);
});

test('a sign stays whole wherever it falls in a very long clause', () => {
  for (const more of ['', '大', '大型', '大型的'])
    expect(draft(`包括${'齿轮、'.repeat(50)}${more}按钮(718,729)。`).target).toMatch(/718.*729/);
});
