import type { TermOption } from '../../../../shared/terms.ts';
import { sourceParts } from '../../../engine/checks/part-mentions.ts';
import { isFirm } from '../../../engine/drafting/constituent-options.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { sourcesMatching } from '../../data/documents/segments.ts';
import type { Db } from '../../store/db.ts';
import type { Suggester } from './suggest.ts';

const SEGMENTS_READ = 5;

/**
 * A part is often named in short, or with a slip, once its sign is known. Where the name has no English of the
 * user's own, that which the document has for the sign comes first.
 */
export function withSignFirst(
  db: Db,
  documentId: number,
  suggester: Suggester,
  term: { source: string; signs: readonly string[]; options: TermOption[] },
): TermOption[] {
  const { source, signs, options } = term;
  if (signs.length !== 1 || options.some(isFirm)) return options;
  const { language } = suggester;
  const known = sourcesMatching(db, documentId, `*[^0-9]${language.key(signs[0])}[^0-9]*`, SEGMENTS_READ)
    .flatMap((text) => sourceParts(language, text))
    .filter(({ sign, shared }) => sign === signs[0] && !shared)
    .map(({ key }) => suggester.lookUp(key).options.at(0))
    .find((option) => option?.origin === 'document' || option?.origin === 'approved');
  if (!known || suggester.lookUp(language.key(source)).barred.has(english.key(known.target))) return options;
  const others = options.filter(({ target }) => english.key(target) !== english.key(known.target));
  return [{ target: known.target, origin: 'document', frequency: 0 }, ...others];
}
