import type { ProblemCursor } from '../../../../shared/api/lexicon.ts';
import { domainFit, ipcLevels } from '../../../../shared/domains.ts';
import type { Problem, ProblemKind, TermUsage } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { isRejected, REJECTED_PAIRS } from '../pairs/fragments.ts';
import { type Db, sql } from '../../store/db.ts';
import { readEntries } from './read-entries.ts';

/** One English term of one entry of the source term. */
interface Claim {
  entryId: number;
  source: string;
  target: string;
  key: string;
  usage: TermUsage;
  rejected: number;
  domains: string;
}

type Clash = Pick<Problem, 'reason'> & { claims: Claim[] };

const CLAIMS = `SELECT s.entry_id AS entryId, s.text AS source, t.text AS target, t.key, t.usage,
    ${isRejected('s.lang', 's.key', 't.key')} AS rejected,
    (SELECT json_group_array(domain) FROM entry_domains WHERE entry_id = s.entry_id) AS domains
  FROM terms s CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
  WHERE s.lang = @lang AND s.key = @key AND t.lang = 'en' ORDER BY s.entry_id`;

/** Whether no document's domain could decide between two entries. */
function shareDomain(a: Claim, b: Claim): boolean {
  const [first, second] = [a, b].map(({ domains }) => JSON.parse(domains) as string[]);
  if (first.length === 0 || second.length === 0) return first.length === second.length;
  const depth = (domain: string) => Math.min(2, ipcLevels(domain).length || 2);
  return first.some((x) => second.some((y) => domainFit([x], [y]) >= Math.max(depth(x), depth(y))));
}

const withRival = (claims: Claim[], rivals: (a: Claim, b: Claim) => boolean) =>
  claims.filter((a) => claims.some((b) => a.entryId !== b.entryId && rivals(a, b)));

function duplicatesAmong(claims: Claim[]): Clash[] {
  const allowed = claims.filter(({ usage }) => usage !== 'forbidden');
  return [...Map.groupBy(allowed, ({ key }) => key).values()].map((same) => ({
    reason: msg('The same pair is in several entries.'),
    claims: withRival(same, () => true),
  }));
}

function conflictsAmong(claims: Claim[]): Clash[] {
  const isForbidden = ({ usage }: Claim) => usage === 'forbidden';
  const preferred = claims.filter(({ usage, rejected }) => usage === 'preferred' && !rejected);
  const preferences = new Set(preferred.map(({ entryId, key }) => `${entryId} ${key}`));
  const agree = (a: Claim, b: Claim) => a.key === b.key || preferences.has(`${b.entryId} ${a.key}`);
  return [
    {
      reason: msg('It was rejected, but an entry still allows it.'),
      claims: claims.filter((claim) => claim.rejected && !isForbidden(claim)),
    },
    {
      reason: msg('One entry forbids what another allows.'),
      claims: withRival(
        claims,
        (a, b) =>
          a.key === b.key &&
          isForbidden(a) !== isForbidden(b) &&
          (shareDomain(a, b) || [a, b].some(({ domains }) => domains === '[]')),
      ),
    },
    {
      reason: msg('Different translations are preferred in the same domain.'),
      claims: withRival(preferred, (a, b) => !agree(a, b) && !agree(b, a) && shareDomain(a, b)),
    },
  ];
}

const FINDERS = { duplicates: duplicatesAmong, conflicts: conflictsAmong };

function problemsOf(db: Db, kind: ProblemKind, { lang, key }: ProblemCursor): Problem[] {
  const problems = new Map<string, Problem>();
  for (const { reason, claims } of FINDERS[kind](sql<Claim>(db, CLAIMS).all({ lang, key }))) {
    if (claims.length === 0) continue;
    const ids = [...new Set(claims.map(({ entryId }) => entryId))];
    const targets = [...new Map(claims.map((claim) => [claim.key, claim.target])).values()];
    const problem = { lang, source: claims[0].source, reason, targets, entries: readEntries(db, ids) };
    problems.set(`${reason.template} ${ids.join()}`, problem);
  }
  return [...problems.values()];
}

/** One call reads no further than this, so that the screen's other calls get their turn. */
const TERMS_A_CALL = 100_000;
const SUSPECTS_A_CALL = 3000;
const PROBLEMS_A_CALL = 50;

const SUSPECTS = `SELECT key FROM (
    SELECT key FROM terms WHERE lang = @lang AND key > @key AND key <= @last GROUP BY key HAVING count(*) > 1
    UNION SELECT source_key FROM ${REJECTED_PAIRS}
    WHERE lang = @lang AND source_key > @key AND source_key <= @last
  ) ORDER BY key LIMIT ${SUSPECTS_A_CALL}`;

/** The next problems, in the order of their source terms. `next` says where to go on, even if none was found yet. */
export function findProblems(
  db: Db,
  kind: ProblemKind,
  after: ProblemCursor = { lang: SOURCE_LANGS[0], key: '' },
): { problems: Problem[]; next?: ProblemCursor } {
  const { lang } = after;
  const last = sql<{ key: string }>(
    db,
    `SELECT key FROM terms WHERE lang = @lang AND key > @key ORDER BY key LIMIT 1 OFFSET ${TERMS_A_CALL}`,
  ).get(after)?.key;
  const problems: Problem[] = [];
  const suspects = sql<{ key: string }>(db, SUSPECTS).all({ ...after, last: last ?? '\u{10FFFF}' });
  for (const [i, { key }] of suspects.entries()) {
    problems.push(...problemsOf(db, kind, { lang, key }));
    if (problems.length >= PROBLEMS_A_CALL || i + 1 === SUSPECTS_A_CALL)
      return { problems, next: { lang, key } };
  }
  if (last !== undefined) return { problems, next: { lang, key: last } };
  const nextLang = SOURCE_LANGS.at(SOURCE_LANGS.indexOf(lang) + 1);
  const rest = nextLang && findProblems(db, kind, { lang: nextLang, key: '' });
  return { problems: [...problems, ...(rest?.problems ?? [])], next: rest?.next };
}
