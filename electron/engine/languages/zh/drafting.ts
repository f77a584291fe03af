import type { DraftingProfile } from '../common/drafting.ts';

export const drafting: DraftingProfile = {
  shapes: ['字形', '字型', '字状', '形', '型', '状'],
  negations: ['不', '非', '无', '未'],
  purposes: ['用'],
  agents: ['器', '机', '仪'],
  verbMakers: [],
};
