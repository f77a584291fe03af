import type { TermOption } from '../../../../shared/terms.ts';
import { sourceParts } from '../../../engine/checks/part-mentions.ts';
import { isFirm } from '../../../engine/drafting/constituent-options.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { type Db, sql } from '../../store/db.ts';
import type { Suggester } from './suggest.ts';

const SEGMENTS_READ = 5;
const WITH_SIGN = `SELECT source FROM segments WHERE document_id = ? AND source_key GLOB ?
  ORDER BY paragraph, position LIMIT ${SEGMENTS_READ}`;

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
  const known = sql<string>(db, WITH_SIGN)
    .pluck()
    .all(documentId, `*[^0-9]${language.key(signs[0])}[^0-9]*`)
    .flatMap((text) => sourceParts(language, text))
    .filter(({ sign, shared }) => sign === signs[0] && !shared)
    .map(({ key }) => suggester.lookUp(key).options.at(0))
    .find((option) => option?.origin === 'document' || option?.origin === 'approved');
  if (!known || suggester.lookUp(language.key(source)).barred.has(english.key(known.target))) return options;
  const others = options.filter(({ target }) => english.key(target) !== english.key(known.target));
  return [{ target: known.target, origin: 'document', frequency: 0 }, ...others];
}
