import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textAt } from '../../../shared/text.ts';
import { languages } from '../languages/index.ts';
import { splitEnglish, splitSource } from './split.ts';

const splitters = {
  zh: (text, grain) => splitSource(languages.zh, text, grain),
  ja: (text, grain) => splitSource(languages.ja, text, grain),
  en: splitEnglish,
};

/** Each invented text has a bar where it should be cut. */
const CASES = {
  sentence: {
    zh: [
      '如圖2所示，殼體(10)具有開口(12)。',
      '一種燈具，包含：一底座；|一燈罩。|厚度為0.5 mm。',
      '他說：「燈亮了。」|隨後熄滅。',
      '凸部(11；12)相對。',
      '[0001] |本发明涉及灯具。|【0002】|灯具发热。',
      '如文献[0003]所述，灯具发热。',
      '技术领域\n|1.一种灯具。',
    ],
    ja: [
      '【技術分野】|【０００１】|厚さは０．５ｍｍである．|次に述べる。',
      '【請求項１】\n|１．基板を備える装置。',
    ],
    en: [
      'As shown in FIG. 2 and FIGS. 3-4, it is 0.5 mm thick. |It bends.',
      'See U.S. Pat. No. 5,123,456 to J. Smith et al. (1999). |The answer is no. |It fails.',
      'A metal, e.g. Cu, is used (see Fig. 1. Top view). |It lies at point A. |The rod turns.',
      '1. A lamp comprising: a base; |and a shade. |2. The lamp of claim 1.',
      'It means “or.” |That is all.',
      'BACKGROUND\n|[0002] |Lamps get hot. |[0003] |Fans are loud.',
      'It has a base (1).|The base is the user&#39;s own.',
    ],
  },
  clause: {
    zh: ['在加热之后，取出基板(1，2)，|冷却1,000秒：|完成。', '包括底座、灯罩，|以及灯泡。'],
    ja: ['また、基板は、溝を有し、|溝１０ａ、１０ｂに入る。'],
    en: ['It has pins (1, 2), |clips 3, 4, |e.g., of steel: |1,000 in all.'],
  },
};

describe.each(['sentence', 'clause'] as const)('into %ss', (grain) => {
  const cases = Object.entries(CASES[grain]).flatMap(([lang, texts]) => texts.map((text) => [lang, text]));

  test.each(cases)('%s: %s', (lang, marked) => {
    const text = marked.replaceAll('|', '');
    const pieces = splitters[lang](text, grain).map((span) => textAt(text, span));
    expect(pieces).toEqual(marked.split('|').map((piece) => piece.trim()));
  });

  test('keeps every character but spaces, in order and in no empty piece', () => {
    const unit = fc.constantFrom(
      ...'灯は𠮷aA1 \n。．.,，;；()「」"【】[]',
      '[0001]',
      'FIG.',
      '⟦1⟩',
      '⟨1⟧',
      'The',
    );
    fc.assert(
      fc.property(
        fc.string({ unit, maxLength: 40 }),
        fc.constantFrom(...Object.values(splitters)),
        (text, split) => {
          const pieces = split(text, grain).map((span) => textAt(text, span));
          expect(pieces.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
          expect(pieces.filter((piece) => !piece || piece !== piece.trim())).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 2000 },
    );
  });
});
