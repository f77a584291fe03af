import { expect, test } from 'vitest';
import { respelt } from './spelling.ts';

const respell = (text, lang) =>
  respelt(
    [...text].map((character) => ({ text: character, isUnsure: character === '户' })),
    lang,
  )
    .map((sign) => (sign.isUnsure ? `<${sign.text}>` : sign.text))
    .join('');

test.each([
  ['包括 :期 户 的 值 , 为 0. 5 mm 或 1,000 ;', 'zh-Hans', '包括：期<户>的值，为0.5 mm或1,000；'],
  ['L0O12] 状态 (S0C) 为 1O5', 'zh-Hans', '[0012]状态(S<O>C)为1<0>5'],
  ['[0 0 1 2】 セン サ 1 0 2 は', 'ja', '【0012】センサ102は'],
  ['a rod , 0. 5', 'en', 'a rod , 0. 5'],
])('respells %s', (text, lang, printed) => expect(respell(text, lang)).toBe(printed));
