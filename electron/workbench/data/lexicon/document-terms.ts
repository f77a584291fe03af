import type { TermOption } from '../../../../shared/terms.ts';
import { english } from '../../../engine/languages/en/index.ts';
import type { Setting } from '../../../engine/vocabulary/vocabulary.ts';
import { lastAccepted } from '../pairs/decisions.ts';
import { confirmedChoices } from '../pairs/evidence.ts';
import type { Db } from '../../store/db.ts';
import { lookUpTerm, type TermContext, type TermKnowledge } from './look-up.ts';
import { settledName } from './settled-names.ts';

/** What the document calls a term: its settled name, then what its confirmed segments say, unless overruled since. */
function documentChoices(
  db: Db,
  { lang, documentId }: TermContext & { documentId: number },
  key: string,
): string[] {
  const settled = settledName(db, documentId, key);
  const used = [...(settled ? [settled] : []), ...confirmedChoices(db, lang, key, documentId)];
  if (used.length === 0) return [];
  const accepted = lastAccepted(db, lang, key);
  return [...(accepted && accepted.at >= used[0].at ? [accepted] : []), ...used].map(({ target }) => target);
}

/** As `lookUpTerm`, with the English of this document first. `key` is folded. */
export function lookUpInDocument(
  db: Db,
  context: TermContext,
  key: string,
  setting?: Setting,
): TermKnowledge {
  const knowledge = lookUpTerm(db, context, key, setting);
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
