import type { Span } from '../../../shared/text.ts';
import type { ConstituentKnowledge } from './constituent-costs.ts';
import { affinity, stemsOf } from './glosses.ts';

export interface CountedPart {
  sourceKey: string;
  targetKey: string;
  /** Its share of the source's translations, and of the English's. */
  shares: readonly [number, number];
  /** The source of some compounds that have it, with its place there. */
  uses: readonly { source: string; span: Span }[];
}

/** Set by judgement, from reading the queue. */
const WEIGHTS = {
  bias: -1.3,
  settings: 0.8,
  share: 0.5,
  glossed: 1.4,
  word: 0.5,
  character: -1.2,
  affinity: 0.9,
};

/** 乓 always follows 乒, so all its compounds are one witness. */
function settingsOf({ uses }: CountedPart): number {
  const before = new Set(uses.map(({ source, span }, i) => source[span.start - 1] ?? i));
  const after = new Set(uses.map(({ source, span }, i) => source[span.end] ?? i));
  return Math.max(1, Math.min(before.size, after.size));
}

/** The chance that a part of compounds is a term pair by itself. */
export function partChance(
  { language, glosses }: Pick<ConstituentKnowledge, 'language' | 'glosses'>,
  part: CountedPart,
): number {
  const key = language.chineseKey(part.sourceKey);
  const [own, stems] = [glosses.of(key), stemsOf(part.targetKey)];
  const isCharacter = [...key].length === 1;
  const score =
    WEIGHTS.bias +
    WEIGHTS.settings * Math.log(settingsOf(part)) +
    WEIGHTS.share * (Math.sqrt(part.shares[0]) + Math.sqrt(part.shares[1]) - 1) +
    WEIGHTS.glossed * Number(own?.has(stems.join(' ')) ?? false) +
    (isCharacter ? WEIGHTS.character : WEIGHTS.word * Number(own !== undefined)) +
    WEIGHTS.affinity * affinity(glosses, key, stems);
  return 1 / (1 + Math.exp(-score));
}
