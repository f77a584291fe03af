import type { TermRecord } from '../../../shared/lexicon.ts';

const FORBIDDEN =
  /forbid|deprecat|supersed|obsolete|not ?recommended|non-?term|do not use|reject|禁[用止]|不建[議议]|非推奨/i;
const ADMITTED = /admit|allowed|可用|[許许]用|許容/i;
const PREFERRED = /prefer|首[選选]|推[薦荐奨]/i;
const ABBREVIATION = /abbreviat|acronym|initialism|[縮缩][寫写]|略語/i;

/** Reads a term's status as TBX, other tools and people write it. What it does not say is left out. */
export function readUsage(status: string): Partial<Pick<TermRecord, 'usage' | 'abbreviation'>> {
  const abbreviation = ABBREVIATION.test(status) ? { abbreviation: true } : {};
  if (FORBIDDEN.test(status)) return { usage: 'forbidden', ...abbreviation };
  if (ADMITTED.test(status)) return { usage: 'admitted', ...abbreviation };
  return PREFERRED.test(status) ? { usage: 'preferred', ...abbreviation } : abbreviation;
}
