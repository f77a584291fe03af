import { expect, test } from 'vitest';
import { DOUBTFUL_BELOW } from '../../../shared/alignment.ts';
import { languages } from '../languages/index.ts';
import { withDisagreementsDoubted } from './disagreement.ts';

test.each([
  ['zh', '第2齿轮的长度为17毫米。', 'The length of gear 12 is 87 mm.', true],
  ['ja', '軸１０の長さは３ｍｍである。', 'The shaft 10 is 73 mm long.', true],
  ['zh', '[0003] 循环1500万次，见图2。', '[0007] It cycles 15 million times, see FIG. 2.', false],
  ['zh', '3. 两个齿轮(10,20)', '5. The 2 gears (10, 20)', false],
  ['ja', '【請求項１】第１の軸１０', '4. A first shaft 10', false],
])('%s: %s with "%s" is doubtful: %s', (lang, source, target, isDoubtful) => {
  const beads = [{ source: [0], target: [0], confidence: 0.98 }];
  const [{ confidence }] = withDisagreementsDoubted(languages[lang], [source], [target], beads);
  expect(confidence < DOUBTFUL_BELOW).toBe(isDoubtful);
});
