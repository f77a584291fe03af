import type { TermOption } from '../../../../shared/terms.ts';
import { sourceParts } from '../../../engine/checks/part-mentions.ts';
import { isFirm } from '../../../engine/drafting/constituent-options.ts';
import { english } from '../../../engine/languages/en/index.ts';
import type { SourceLanguage } from '../../../engine/languages/index.ts';
import { listSegments, sourcesMatching } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import type { Suggester } from './suggest.ts';

const SEGMENTS_READ = 5;
const MOST_SEARCHES = 100;

/** Finds a sign's first mentions. Each search reads the whole document, so after many it is indexed instead. */
export function signFinder(db: Db, documentId: number, language: SourceLanguage) {
  const partsIn = (sources: string[]) => sources.flatMap((text) => sourceParts(language, text));
  const indexAll = () =>
    Map.groupBy(partsIn(listSegments(db, documentId).map(({ source }) => source)), ({ sign }) => sign);
  let index: ReturnType<typeof indexAll> | undefined;
  let searches = 0;
  return (sign: string) => {
    if (++searches > MOST_SEARCHES) return (index ??= indexAll()).get(sign)?.slice(0, SEGMENTS_READ) ?? [];
    const sources = sourcesMatching(db, documentId, `*[^0-9]${language.key(sign)}[^0-9]*`, SEGMENTS_READ);
    return partsIn(sources).filter((part) => part.sign === sign);
  };
}

/**
 * A part is often named in short, or with a slip, once its sign is known. Where the name has no English of the
 * user's own, that which the document has for the sign comes first.
 */
export function withSignFirst(
  partsWithSign: ReturnType<typeof signFinder>,
  suggester: Suggester,
  term: { source: string; signs: readonly string[]; options: TermOption[] },
): TermOption[] {
  const { source, signs, options } = term;
  if (signs.length !== 1 || options.some(isFirm)) return options;
  const { language } = suggester;
  const known = partsWithSign(signs[0])
    .filter(({ shared }) => !shared)
    .map(({ key }) => suggester.lookUp(key).options.at(0))
    .find((option) => option?.origin === 'document' || option?.origin === 'approved');
  if (!known || suggester.lookUp(language.key(source)).barred.has(english.key(known.target))) return options;
  const others = options.filter(({ target }) => english.key(target) !== english.key(known.target));
  return [{ target: known.target, origin: 'document', frequency: 0 }, ...others];
}
