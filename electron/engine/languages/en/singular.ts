import pluralize from 'pluralize';

const singulars = new Map<string, string>();
// Patents use these as singulars, and the library would cut or change them.
const UNCHANGED =
  /^.{1,2}$|\d|(?:ss|us|ics|[svx]is|itis|dermis|^iris|^debris|^gas|^bias|^lens|^means|^series|^chassis|^data)$/;
const IRREGULAR: Record<string, string | undefined> = {
  bases: 'base',
  axes: 'axis',
  gases: 'gas',
  lenses: 'lens',
  apparatuses: 'apparatus',
  media: 'medium',
  irises: 'iris',
};
// The library knows only some Greek plurals.
const GREEK_PLURAL = /(?<=ly|the|gno|steno|stomo|empha)ses$/;

export function singular(word: string): string {
  let found = singulars.get(word);
  if (found === undefined) {
    if (Object.hasOwn(IRREGULAR, word)) found = IRREGULAR[word];
    if (GREEK_PLURAL.test(word)) found = word.replace(GREEK_PLURAL, 'sis');
    found ??= UNCHANGED.test(word) ? word : pluralize.singular(word);
    singulars.set(word, found);
  }
  return found;
}
