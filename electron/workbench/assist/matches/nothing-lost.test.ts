import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findOpenSlots } from '../../../../shared/markup.ts';
import { textAt } from '../../../../shared/text.ts';
import { testWorkspace } from '../../testing.ts';
import { openMatcher } from './matcher.ts';
import { draftWhole } from './whole-draft.ts';

/** Words that must leave a trace, with what counts as one. */
const KEPT = {
  不: /\b(?:not|cannot|non|un|without|unlikely)\b/g,
  没有: /\b(?:not|no)\b/g,
  无法: /\b(?:cannot|not)\b/g,
  或: /\bor\b/g,
  '(12)': /\(12\)/g,
  '(3a)': /\(3a\)/g,
  '4.5': /4\.5/g,
  三个: /three/g,
  弹簧: /spring/g,
  齿轮: /gear/g,
  传感器: /sens/g,
  焊接: /weld|solder/g,
  加热: /heat|hot/g,
  圆形: /circ|round/g,
  㐂: /㐂/g,
};
const GRAMMAR =
  '所述 的 与 和 、 ， 在 上 之间 将 对 进行 用于 通过 并 以 使 能够 被 由 设有 包括 为 若 时 了 ： 其 一种'.split(
    ' ',
  );

test('no order of words makes a draft lose a negation, an "or", a number, a sign or a content word', () => {
  const matcher = openMatcher(testWorkspace(), { lang: 'zh' });
  const word = fc.oneof(fc.constantFrom(...Object.keys(KEPT)), fc.constantFrom(...GRAMMAR));
  fc.assert(
    fc.property(fc.array(word, { minLength: 2, maxLength: 9, size: 'max' }), (words) => {
      // These make other words: 不时 is "occasionally".
      fc.pre(!/不[时了由]|(.)\1/.test(words.join('')) && words.every((each, i) => each !== words[i - 1]));
      const { target } = draftWhole(matcher, { source: `${words.join('')}。` });
      const open = findOpenSlots(target).map((slot) => textAt(target, slot));
      for (const [source, trace] of Object.entries(KEPT)) {
        const traces =
          (target.toLowerCase().match(trace)?.length ?? 0) + open.join('').split(source).length - 1;
        expect(traces, `${source} in ${target}`).toBeGreaterThanOrEqual(
          words.filter((each) => each === source).length,
        );
      }
    }),
    { numRuns: 400, seed: 13 },
  );
});
