import type { TermRecord } from '../../../shared/lexicon.ts';

export const FORBIDDEN =
  /forbid|prohibit|banned|blacklist|deprecat|supersed|obsolete|not ?(?:recommended|allowed|admitted|permitted)|non-? ?term|(?:do not|don['’]t|never) use|avoid|reject|incorrect|wrong|\bng\b|禁[用止]|不建[議议]|不推[薦荐]|不[可得要]使?用|[勿停棄弃]用|[廢废廃][止棄弃]|[錯错][誤误]|作[廢废]|[無无][效効]|已[刪删]除|不採用|誤訳|非推奨|不可$/i;
const ADMITTED = /admit|allowed|non-?standard|synonym|可用|[許许]用|許容/i;
const PREFERRED = /prefer|首[選选]|推[薦荐奨]|優先|优先/i;
const ABBREVIATION = /abbreviat|acronym|initialism|[縮缩][寫写]|略語/i;
/** These say nothing against a term. memoQ's say how it is matched. */
const NEUTRAL =
  /^(?:approved|provisional|new|draft|confirmed|validated|ok|full ?form|case\w+|\w*prefix|exact|fuzzy|custom|已?(?:批准|核准|確認|确认|審核|审核)|承認(?:済み?)?|有[效効]|採用|可|[\s;,])*$/i;
/** Under this heading, a no forbids. */
export const PERMITS = /^(?:allowed|permitted|usable|(?:是否)?(?:可用|允[許许])|(?:使用)?可否|使用可)\??$/i;
const YES = /^(?:true|yes|y|1|x|[○〇◯●✓✔√×✗]|是|はい|有)$/i;
const NO = /^(?:false|no|n|0|-|否|いいえ|[無无])$/i;

type Usage = Partial<Pick<TermRecord, 'usage' | 'abbreviation'>>;

/** Reads a term's status as TBX, other tools and people write it. What it does not say is left out. */
export function readUsage(status: string): Usage {
  const abbreviation = ABBREVIATION.test(status) ? { abbreviation: true } : {};
  if (FORBIDDEN.test(status)) return { usage: 'forbidden', ...abbreviation };
  if (ADMITTED.test(status)) return { usage: 'admitted', ...abbreviation };
  return PREFERRED.test(status) ? { usage: 'preferred', ...abbreviation } : abbreviation;
}

/** A remark that says nothing but that its term is forbidden. */
export const isBan = (remark: string) =>
  /^(?:forbidden|prohibited|banned|deprecated|non-?term|(?:do not|don['’]t|never) use|ng|禁用|禁止使用|(?:使用)?禁止|勿用|非推奨|使用不可|不可)[.!。]?$/i.test(
    remark.trim(),
  );

export const isKnownStatus = (status: string) =>
  Object.keys(readUsage(status)).length > 0 || NEUTRAL.test(status);

export const isFlag = (cell: string) => YES.test(cell) || NO.test(cell);
export const isRaisedFlag = (cell: string) => YES.test(cell);

/** The status that a cell states. A tick states that of its heading, and a cross among statuses forbids. */
export function statusUnder(heading: string, cell: string): string {
  if (!isFlag(cell)) return cell;
  const { usage, abbreviation } = readUsage(heading);
  if (usage === 'forbidden') return YES.test(cell) ? usage : '';
  if (PERMITS.test(heading) && NO.test(cell) && cell !== '-') return 'forbidden';
  if (PERMITS.test(heading) && !/[×✗]/.test(cell)) return '';
  if (/[×✗]/.test(cell)) return usage === 'preferred' || abbreviation ? '' : 'forbidden';
  if (usage || abbreviation) return YES.test(cell) ? heading : '';
  return /[○〇◯]/.test(cell) ? '' : cell;
}

/** Where none in its language is said to be preferred, the first term that has no status is. */
export function withUsages(stated: readonly (Pick<TermRecord, 'lang' | 'text'> & Usage)[]): TermRecord[] {
  const settled = new Set(stated.filter(({ usage }) => usage === 'preferred').map(({ lang }) => lang));
  return stated.map((term) => {
    const usage = term.usage ?? (settled.has(term.lang) ? 'admitted' : 'preferred');
    if (usage === 'preferred') settled.add(term.lang);
    return { ...term, usage };
  });
}
