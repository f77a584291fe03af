import type { DraftingProfile } from '../common/drafting.ts';

export const drafting: DraftingProfile = {
  shapes: ['字形', '字型', '字状', '形', '型', '状'],
  negations: ['不', '非', '無', '未'],
  purposes: ['用'],
  agents: ['器', '機'],
  verbMakers: ['する', 'できる'],
  borrowsFrom: 'zh',
};
