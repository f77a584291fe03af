import type { TermOption } from '../../../../shared/terms.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { type Db, sql } from '../../store/db.ts';
import { lookUpTerm, type TermContext, type TermKnowledge } from './look-up.ts';
import { type Choice, settledName } from './settled-names.ts';

const CONFIRMED = `SELECT p.target, max(u.updated_at) AS at FROM pairs p
  CROSS JOIN pair_mentions m ON m.pair_id = p.id AND m.work_id = -@documentId
  JOIN lessons l ON l.id = m.lesson_id JOIN units u ON u.id = l.unit_id
  WHERE p.lang = @lang AND p.source_key = @key AND (p.confidence >= 0.5 OR p.status = 'approved')
  GROUP BY p.id ORDER BY count(*) DESC, at DESC`;
const LAST_ACCEPTED = `SELECT target, decided_at AS at FROM pairs
  WHERE lang = ? AND source_key = ? AND status = 'approved' AND NOT decided_in_bulk
  ORDER BY decided_at DESC LIMIT 1`;

/** What the document calls a term: its settled name, then what its confirmed segments say, unless overruled since. */
function documentChoices(db: Db, { lang, documentId }: Required<TermContext>, key: string): string[] {
  const settled = settledName(db, documentId, key);
  const used = [...(settled ? [settled] : []), ...sql<Choice>(db, CONFIRMED).all({ lang, documentId, key })];
  if (used.length === 0) return [];
  const accepted = sql<Choice>(db, LAST_ACCEPTED).get(lang, key);
  return [...(accepted && accepted.at >= used[0].at ? [accepted] : []), ...used].map(({ target }) => target);
}

/** As `lookUpTerm`, with the English of this document first. `key` is folded. */
export function lookUpInDocument(db: Db, context: TermContext, key: string): TermKnowledge {
  const knowledge = lookUpTerm(db, context, key);
  const { documentId } = context;
  const choices = documentId === undefined ? [] : documentChoices(db, { ...context, documentId }, key);
  if (choices.length === 0) return knowledge;
  const known = new Map(knowledge.options.map((option) => [english.key(option.target), option]));
  const options = new Map<string, TermOption>();
  for (const target of choices) {
    const targetKey = english.key(target);
    if (knowledge.barred.has(targetKey) || options.has(targetKey)) continue;
    const option = known.get(targetKey);
    const asUsed = { target, origin: 'document', frequency: option?.frequency ?? 0 } as const;
    options.set(targetKey, option?.origin === 'approved' ? option : asUsed);
  }
  return { ...knowledge, options: [...new Map([...options, ...known, ...options]).values()] };
}
