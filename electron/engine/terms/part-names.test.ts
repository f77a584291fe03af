import { expect, test } from 'vitest';
import { textAt } from '../../../shared/text.ts';
import { english } from '../languages/en/index.ts';
import { languages } from '../languages/index.ts';
import { englishGrammar, sourceGrammar } from './grammar.ts';
import { findNounPhrases } from './noun-phrases.ts';
import { findPartNames } from './part-names.ts';

const sides = {
  zh: [sourceGrammar(languages.zh), languages.zh],
  ja: [sourceGrammar(languages.ja), languages.ja],
  en: [englishGrammar, english],
} as const;

// All sentences are invented.
test.each([
  ['zh', '如圖５所示，基板（３０）具有凹槽（31a）。', '基板 30|凹槽 31a'],
  ['zh', '一絕緣層20覆蓋第一電極(1, 2)和導線（12’）', "絕緣層 20|第一電極 1,2|導線 12'"],
  ['zh', '馬達(1)驅動齒輪(2-1)，所述驅動軸(3)穿過所述齒輪(2-1)', '馬達 1|齒輪 2-1|驅動軸 3|齒輪 2-1'],
  ['zh', '步驟(1)：取得影像(S10)，加熱30分鐘，厚度5mm，見式(2)，標準2019年公布', ''],
  ['ja', '図1を参照すると、前記第1の電極層20a及び絶縁膜（30）は', '第1の電極層 20a|絶縁膜 30'],
  ['ja', '2つの取り付け部12、14を備える半導体基板10を、温度100℃で', '取り付け部 12,14|半導体基板 10'],
  ['ja', '透明2層からなるフィルム5を、ねじ4箇所で固定する', 'フィルム 5'],
  [
    'en',
    'In FIG. 2, the light-emitting layer 20 has two through holes (3, 4).',
    'light-emitting layer 20|through holes 3,4',
  ],
  ['en', 'In step (1), the user equipment (UE) waits 10 minutes, as claim 3 and the standard 2019 say.', ''],
] as const)('reads the part names of %s: %s', (lang, text, expected) => {
  const [grammar, language] = sides[lang];
  const names = findPartNames(grammar, language.tokenize(text)).map(
    ({ name, group }) => `${textAt(text, name)} ${group.signs.map(({ sign }) => sign).join()}`,
  );
  expect(names.join('|')).toBe(expected);
});

test('finds noun phrases without signs', () => {
  const text = '所述導光板設置於一金屬背板的凹槽內。';
  const phrases = findNounPhrases(sides.zh[0], languages.zh.tokenize(text));
  expect(phrases.map((phrase) => textAt(text, phrase))).toEqual(['導光板', '金屬背板', '凹槽']);
});
