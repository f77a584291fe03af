import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CONFIDENCE_BAR } from '../../../../shared/memory.ts';
import { decide } from '../../assist/terms/testing.ts';
import { testWorkspace } from '../../testing.ts';
import { draftText } from './draft-text.ts';

// All text is invented.

const draftsOf = (text, db = testWorkspace()) => draftText(db, 'ja', text).map(({ draft }) => draft);

describe('Japanese drafts in an empty workspace', () => {
  it.each([
    ['前記電極は、前記基板上に形成されていない。', 'The electrode is not formed on the substrate.'],
    ['前記金属は銅又はアルミニウムである。', 'The metal is copper or aluminum.'],
    ['前記軸に固定されたロータを保持するためのケース。', 'A case for holding a rotor fixed to the shaft.'],
    [
      '前記ケース10は、底壁11と、蓋12と、側壁13とを有し、前記側壁13には複数の孔14が形成されている。',
      'The case 10 has a bottom wall 11, a lid 12, and a side wall 13, and a plurality of holes 14 are formed on the side wall 13.',
    ],
    [
      '前記温度が閾値を超えた場合、前記センサは信号を出力する。',
      'When the temperature exceeds a threshold, the sensor outputs a signal.',
    ],
    [
      '前記層の厚さは10nm以上20nm以下である。',
      'The thickness of the layer is 10 nm or more and 20 nm or less.',
    ],
    ['前記第2層は前記第1層よりも厚い。', 'The second layer is thicker than the first layer.'],
    [
      '本発明は、前記軸を備える装置に関する。',
      'The present invention relates to a device comprising the shaft.',
    ],
    ['前記混合物を2時間加熱した。', 'The mixture was heated for 2 hours.'],
    ['前記弁は前記流路に連通されない。', 'The valve does not communicate with the flow path.'],
    [
      'センサをさらに備えることを特徴とする請求項1又は2に記載の装置。',
      'The device according to claim 1 or 2, further comprising a sensor.',
    ],
    [
      '容器であって、ケースと、前記ケースを覆うカバーと、を備え、前記カバーは透明である、容器。',
      'A container, comprising: a case; and a cover that covers the case, wherein the cover is transparent.',
    ],
    [
      '振動及び騒音を低減できる圧縮機を提供する。',
      'A compressor capable of reducing vibration and noise is provided.',
    ],
    [
      '前記電池の電圧、電流及び温度を取得する。',
      'The voltage, the current, and the temperature of the battery are acquired.',
    ],
    [
      '前記軸の前記底板から離れた端部に、ピンが設けられている。',
      'A pin is provided at the end portion of the shaft away from the bottom plate.',
    ],
    [
      '前記ポンプは、圧力を増加させずに液体を供給する。',
      'The pump supplies a liquid without increasing a pressure.',
    ],
    [
      '前記温度が閾値以上の場合、前記弁が開いてガスを排出する。',
      'When the temperature is equal to or greater than a threshold, the valve opens and discharges a gas.',
    ],
    ['誤差が範囲内であれば、前記弁は開く。', 'If an error is in a range, the valve opens.'],
    ['前記層はSiO₂を含む。', 'The layer includes SiO₂.'],
  ])('drafts %s', (source, english) => {
    expect(draftsOf(source)).toEqual([english]);
  });

  it.each([
    ['１０⁻³Ｐａ', '10⁻³ Pa'],
    ['2×10¹⁸cm⁻³以上', '2×10¹⁸ cm⁻³ or more'],
    ['1×10^{18}cm^{-3}', '1×10^{18} cm^{-3}'],
    ['25±2℃', '25±2°C'],
    ['25°C±2', '25°C±2'],
    ['1:2～1:5', '1:2 to 1:5'],
    ['10-20mm', '10 to 20 mm'],
    ['4分の1', '1/4'],
    ['5℃/分', '5°C/min'],
    ['0.5≦A/B≦2', '0.5≦A/B≦2'],
  ])('keeps the value %s', (value, english) => {
    expect(draftsOf(`前記値は${value}である。`)).toEqual([`The value is ${english}.`]);
  });

  it('passes a plain sentence, and none with an open slot or a word that has no place', () => {
    const passes = (text) => draftText(testWorkspace(), 'ja', text)[0].confidence >= CONFIDENCE_BAR;
    const texts = [
      '前記軸は前記ケースに固定されている。',
      '前記軸は饂飩に固定されている。',
      '前記軸をピンをケースを固定する。',
    ];
    expect(texts.map(passes)).toEqual([true, false, false]);
  });

  it('fits the lines of a claim together', () => {
    const claim =
      '【請求項1】\n電池の製造方法であって、\n膜を形成する工程と、\n前記膜を加熱する工程と、\nを含み、\n前記膜は透明である、電池の製造方法。';
    expect(draftsOf(claim).join(' ')).toBe(
      '[Claim 1] A method of manufacturing a battery, comprising: a step of forming a film; and a step of heating the film, wherein the film is transparent.',
    );
  });

  it('states the problem of an abstract as an aim', () => {
    expect(draftsOf('【課題】振動を抑制する。').at(-1)).toBe('To suppress vibration.');
  });

  it('follows the user’s nouns and verbs', () => {
    const db = testWorkspace();
    decide(db, 'ケース', 'shroud', 'approved', 'ja');
    decide(db, '覆う', 'enclose', 'approved', 'ja');
    expect(draftsOf('前記ケースは前記軸を覆わない。', db)).toEqual([
      'The shroud does not enclose the shaft.',
    ]);
  });

  it('leaves open what it cannot translate, and is then less sure', () => {
    const [[known], [unknown]] = ['前記軸を回転させる。', '前記軸をくすぐる。'].map((text) =>
      draftText(testWorkspace(), 'ja', text),
    );
    expect(unknown.draft).toContain('«くすぐる»');
    expect(unknown.confidence).toBeLessThan(known.confidence);
  });

  it('leaves open only the unknown part of a name', () => {
    expect(draftsOf('前記饂飩センサは回転する。')).toEqual(['The «饂飩» sensor rotates.']);
  });

  it('loses no negation, "or", number, sign or content word, in whatever order the words come', () => {
    const db = testWorkspace();
    const kept = new Map([
      ['回転しない', /not|ない/i],
      ['覆わない', /not|ない/i],
      ['設けず、', /not|ず/i],
      ['固定されず、', /not|ず/i],
      ['増加させずに', /without|not|ず/i],
      ['溝(3a)の', /\(3a\)/],
      ['10⁻³Paの', /10⁻³/],
      ['加熱し、', /heat|加熱/i],
      ['電極又は', /\bor\b|又は/i],
      ['ピストン17を', /17/],
      ['35mmの', /35/],
      ['カバーは、', /cover|カバー/i],
      ['基板と、', /substrate|基板/i],
      ['ノズルであって、', /nozzle|ノズル/i],
    ]);
    const fillers = [
      '前記',
      '軸に',
      'を備える',
      '場合',
      'ことを特徴とする',
      '装置',
      '大きい',
      'が',
      '(',
      ')',
      '設けられ、',
      'こと',
    ];
    fc.assert(
      fc.property(
        fc.shuffledSubarray([...kept.keys(), ...fillers], { minLength: 1, maxLength: 9 }),
        (parts) => {
          const draft = draftsOf(`${parts.join('')}。`, db).join(' ');
          for (const part of parts) expect(draft).toMatch(kept.get(part) ?? '');
          const negations = parts.filter((part) => /ない|ず/.test(part));
          expect(draft.match(/not|without|ない|ず/gi) ?? []).toHaveLength(negations.length);
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });
});
