import { describe, expect, test } from 'vitest';
import { textAt } from '../../../shared/text.ts';
import { languages } from '../languages/index.ts';
import { checkAbstract } from './abstract.ts';
import { checkCharacters } from './characters.ts';
import { checkClaims } from './claims.ts';
import { checkEmpty, checkRepeats, checkSignNames } from './consistency.ts';
import { renamePart } from './rename-part.ts';
import { findSections } from './sections.ts';
import { checkSignsAndNumbers } from './signs-and-numbers.ts';
import { checkSpelling } from './spelling.ts';
import { checkTerms } from './terminology.ts';

// All text here is invented.

const { zh } = languages;
const segmentsOf = (...pairs) => pairs.map(([source, target = ''], i) => ({ id: i + 1, source, target }));
const rulesOf = (flags) => flags.map(({ rule }) => rule);
const subjectsOf = (flags) => flags.map(({ subject }) => subject);

describe('one segment', () => {
  test.each([
    ['底座（1）厚5毫米。', 'The base (1) is 5 mm thick.', []],
    ['底座（1）厚5毫米。', 'The base is 5 mm thick.', ['reference-signs']],
    ['底座（1）厚5毫米。', 'The base (1) is thick.', ['numbers']],
    ['設有3個孔。', 'Three holes are provided.', []],
  ])('signs and numbers: %s %s', (source, target, rules) => {
    expect(rulesOf(checkSignsAndNumbers(zh, { source, target }))).toEqual(rules);
  });

  test('source characters are flagged where they stand, and open slots once', () => {
    const flags = checkCharacters({ source: '', target: 'The 底座 holds «燈» and «罩»，too.' });
    expect(subjectsOf(flags)).toEqual(['slots', '底座', '，']);
    expect(flags[1].target).toEqual({ start: 4, end: 6 });
  });

  test('spelling allows coined words, acronyms and what the source has', () => {
    const known = new Set(['the', 'slide', 'pixel', 'holds']);
    const pair = {
      source: 'Zigbee模組',
      target: 'The Zigbee LED slidably holds the subpixel therebetween, teh pixels',
    };
    expect(
      subjectsOf(
        checkSpelling(pair, { isKnown: (word) => known.has(word), isCommon: (word) => known.has(word) }),
      ),
    ).toEqual(['teh']);
  });

  test.each([
    ['The housings turn.', []],
    ['The case turns.', ['approved-term']],
    ['The shell turns.', ['forbidden-term']],
  ])('terms: %s', (target, rules) => {
    const term = { start: 0, end: 2, required: ['housing'], allowed: [], barred: new Set(['shell']) };
    expect(rulesOf(checkTerms({ source: '殼體轉動。', target }, [term], () => true))).toEqual(rules);
  });
});

describe('claims', () => {
  const FIRST = ['1. 一種燈，包含一底座。', '1. A lamp comprising a base.'];
  const SECOND = '2. 如請求項1所述的燈，其中該底座為圓形。';

  test.each([
    ['2. The lamp of claim 1, wherein the base is round.', []],
    ['3. The lamp of claim 1, wherein the base is round.', ['claim-number']],
    ['2. The lamp of claim 3, wherein the base is round.', ['claim-dependency']],
    ['2. The lamp of claim 1. The base is round.', ['claim-sentence']],
    ['2. The lamp of claim 1, wherein the base is round', ['claim-sentence']],
    ['2. The lamp of claim 1, wherein the pedestal is round.', ['claim-antecedent']],
  ])('%s', (target, rules) => {
    const { claims } = findSections(zh, segmentsOf(FIRST, [SECOND, target]), zh.key);
    expect(claims.map(({ number }) => number)).toEqual([1, 2]);
    expect(rulesOf(checkClaims(zh, claims, () => []))).toEqual(rules);
  });
});

describe('a document', () => {
  test('an abstract is too short, has a bare sign and a phrase to avoid', () => {
    const target = 'The present invention has a base 10 and a shade (20).';
    const flags = checkAbstract(segmentsOf(['', target]), 'pct', ['the present invention']);
    expect(subjectsOf(flags)).toEqual(['short', '10', 'the present invention']);
  });

  test('the rarer name of a sign is flagged', () => {
    const segments = segmentsOf(
      ['底座（1）', 'a base (1)'],
      ['底座（1）', 'the seat (1)'],
      ['底座（1）', 'the base (1)'],
    );
    const flags = checkSignNames(zh, segments);
    expect(flags.map(({ segmentId }) => segmentId)).toEqual([2]);
    expect(textAt(segments[1].target, flags[0].target!)).toBe('seat');
  });

  test('a repeat with another translation, and each run of empty segments, is flagged once', () => {
    const segments = segmentsOf(['燈', 'lamp'], ['罩'], ['座'], ['灯', 'light'], ['燈', ' lamp'], ['蓋']);
    expect(checkRepeats(segments, zh.key)).toMatchObject([{ segmentId: 4 }]);
    expect(checkEmpty(segments).map(({ segmentId, message }) => [segmentId, message.values!.count])).toEqual([
      [2, 2],
      [6, 1],
    ]);
  });

  test('renaming a part keeps articles and plurals right, and spares another sign', () => {
    expect(
      renamePart(
        'A shell (1) joins the shells (1) and a shell (2).',
        new Set(['1']),
        new Set(['shell']),
        'enclosure',
      ),
    ).toBe('An enclosure (1) joins the enclosures (1) and a shell (2).');
  });
});
