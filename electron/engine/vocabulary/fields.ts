import { ipcLevels } from '../../../shared/domains.ts';
import type { Field } from '../../../shared/vocabulary.ts';
import { type Keyed, longestTerms } from '../text/spot-terms.ts';
import { servesEveryField, type Vocabulary } from './vocabulary.ts';

/** The first that fits an IPC subclass names its field. */
const FIELDS_OF_IPC: [RegExp, Field][] = [
  [/^(?:A61|C12|G16[BH])/, 'medicine'],
  [/^(?:G0[23]|G09[FG]|F21|H01S)/, 'optics'],
  [/^(?:G0[678]|G1[06]|H04)/, 'computing'],
  [/^(?:H|G01R|G05F|G11)/, 'electronics'],
  [/^(?:C|B01J|A01N|A23|D0[16])/, 'chemistry'],
  [/^(?:B6[0-4]|F0[12])/, 'vehicles'],
  [/^E0[1-4]/, 'building'],
  [/^[ABDEF]/, 'mechanics'],
];

/** The fields of a document's domains. A label of the user's own has none. */
export const fieldsOfDomains = (domains: readonly string[]): Field[] =>
  domains.flatMap((domain) => {
    const code = ipcLevels(domain).at(-1) ?? '';
    return FIELDS_OF_IPC.find(([pattern]) => pattern.test(code))?.[1] ?? [];
  });

/** A field counts beside the first if it has this share of its words. */
const RUNNER_UP = 0.6;

/** The fields whose own words a text uses most; none unless it has `fewest` different ones. */
export function fieldsOfText(vocabulary: Vocabulary, pieces: readonly Keyed[], fewest = 2): Field[] {
  const words = longestTerms(pieces, {
    startsKey: vocabulary.startsKey,
    find: (key) => (key.length > 1 && vocabulary.has(key) ? key : undefined),
  });
  const votes = new Map<Field, number>();
  for (const key of new Set(words.map(({ term }) => term))) {
    const fields = new Set(vocabulary.senses(key).map(({ field }) => field));
    if ([...fields].some(servesEveryField)) continue;
    for (const field of fields) votes.set(field, (votes.get(field) ?? 0) + 1 / fields.size);
  }
  const most = Math.max(...votes.values());
  return most < fewest
    ? []
    : [...votes.keys()].filter((field) => votes.get(field)! >= most * RUNNER_UP).sort();
}
