import type { DraftingProfile } from '../common/drafting.ts';
import { byWord } from '../common/word-lists.ts';

export const drafting: DraftingProfile = {
  shapes: ['字形', '字型', '字状', '形', '型', '状'],
  negations: ['不', '非', '无', '未'],
  purposes: ['用'],
  describers: ['性', '式'],
  multipliers: byWord(
    ['单', 'mono'],
    ['二', 'di'],
    ['三', 'tri'],
    ['四', 'tetra'],
    ['五', 'penta'],
    ['六', 'hexa'],
  ),
  agents: ['器', '机', '仪'],
  verbMakers: [],
};
