import { ORDINALS } from '../languages/en/numerals.ts';
import { readOrdinal } from '../notation/ordinals.ts';

interface Keys {
  sourceKey: string;
  targetKey: string;
}

/** A pair without the ordinal that both sides start with. One whose ordinals disagree is its own stem. */
export function familyStem({ sourceKey, targetKey }: Keys): Keys {
  const ordinal = readOrdinal(sourceKey);
  if (!ordinal || ordinal.length === sourceKey.length || !targetKey.startsWith(`${ordinal.english} `))
    return { sourceKey, targetKey };
  return {
    sourceKey: sourceKey.slice(ordinal.length),
    targetKey: targetKey.slice(ordinal.english.length + 1),
  };
}

/** The English keys that the members of a stem's family can have, in order. */
export const familyEnglish = ({ targetKey }: Keys) => [
  targetKey,
  ...ORDINALS.map((ordinal) => `${ordinal} ${targetKey}`),
];
