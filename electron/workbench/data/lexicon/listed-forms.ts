import type { SourceLanguage } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';

type Has = (key: string) => boolean;

/** Gives the key under which a word is listed: its own, another spelling's, or its dictionary form's. */
export function listedForms(
  { wordForms }: SourceLanguage,
  isStored: Has,
  isInStarter: Has,
): (key: string) => string {
  if (!wordForms) return (key) => key;
  const inAnySpelling = (key: string) => {
    const keys = [key, ...wordForms.spellings(key)];
    return keys.find(isStored) ?? keys.find(isInStarter);
  };
  return remember(
    (key) => inAnySpelling(key) ?? wordForms.dictionaryForms(key).map(inAnySpelling).find(Boolean) ?? key,
  );
}
