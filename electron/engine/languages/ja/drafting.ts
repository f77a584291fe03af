import type { DraftingProfile } from '../common/drafting.ts';
import { byWord } from '../common/word-lists.ts';

export const drafting: DraftingProfile = {
  shapes: ['字形', '字型', '字状', '形', '型', '状'],
  negations: ['不', '非', '無', '未'],
  purposes: ['用'],
  describers: ['性', '式'],
  multipliers: new Map(),
  agents: ['器', '機'],
  verbMakers: ['する', 'できる'],
  modifierEndings: byWord(
    ['状 形', ['-shaped', '-like']],
    ['系', ['', '-based']],
    ['式 型', ['', '-type']],
    ['製', ['', '-made']],
    ['性 的 的な な', ['']],
  ),
  borrowsFrom: 'zh',
  borrowedWords: /^[アイウエオカ-ヂツ-モヤユヨ-ワヴ][ァ-ヴー]+/,
};
