import type { ProblemCursor } from '../../../../shared/api/lexicon.ts';
import { domainFit, ipcLevels } from '../../../../shared/domains.ts';
import type { Problem, ProblemKind, QueuedProblem, TermUsage } from '../../../../shared/lexicon.ts';
import { msg } from '../../../../shared/message.ts';
import { SOURCE_LANGS } from '../../../../shared/text.ts';
import { languages } from '../../../engine/languages/index.ts';
import { isRejected, REJECTED_PAIRS } from '../pairs/fragments.ts';
import { type Db, sql } from '../../store/db.ts';
import { readEntries } from './read-entries.ts';
import { readRelations } from './relations.ts';

/** One English term of one entry of the source term. */
interface Claim {
  entryId: number;
  source: string;
  target: string;
  key: string;
  usage: TermUsage;
  rejected: number;
  domains: string;
  region: string;
  dictionaryId: number;
  uid: string;
  relations: string;
}

type Clash = Pick<Problem, 'reason'> & { claims: Claim[] };

const CLAIMS = `SELECT s.entry_id AS entryId, s.text AS source, t.text AS target, t.key, t.usage,
    s.region, e.dictionary_id AS dictionaryId, e.uid, e.relations,
    ${isRejected('s.lang', 's.key', 't.key')} AS rejected,
    (SELECT json_group_array(domain) FROM entry_domains WHERE entry_id = s.entry_id) AS domains
  FROM terms s CROSS JOIN entries e ON e.id = s.entry_id CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
  WHERE s.lang = @lang AND s.key = @key AND t.lang = 'en' ORDER BY s.entry_id`;

/** Whether no document's domain could decide between two entries. */
function shareDomain(a: Claim, b: Claim): boolean {
  const [first, second] = [a, b].map(({ domains }) => JSON.parse(domains) as string[]);
  if (first.length === 0 || second.length === 0) return first.length === second.length;
  const depth = (domain: string) => Math.min(2, ipcLevels(domain).length || 2);
  return first.some((x) => second.some((y) => domainFit([x], [y]) >= Math.max(depth(x), depth(y))));
}

/** Entries that have a relation, of any kind, are known to be two. */
const areKeptApart = (a: Claim, b: Claim) => a.relations !== '' && readRelations(a.relations).has(b.uid);

const shareRegion = (a: Claim, b: Claim) => !a.region || !b.region || a.region === b.region;

const withRival = (claims: Claim[], rivals: (a: Claim, b: Claim) => boolean) =>
  claims.filter((a) => claims.some((b) => a.entryId !== b.entryId && rivals(a, b) && !areKeptApart(a, b)));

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
      claims: withRival(
        preferred,
        (a, b) => !agree(a, b) && !agree(b, a) && shareDomain(a, b) && shareRegion(a, b),
      ),
    },
  ];
}

const FINDERS = { duplicates: duplicatesAmong, conflicts: conflictsAmong };

/** With what the queue is searched by. */
export interface FoundProblem extends QueuedProblem {
  key: string;
  targetKeys: string[];
  dictionaryIds: number[];
}

export function problemsOf(db: Db, kind: ProblemKind, { lang, key }: ProblemCursor): FoundProblem[] {
  const problems = new Map<string, FoundProblem>();
  for (const { reason, claims } of FINDERS[kind](sql<Claim>(db, CLAIMS).all({ lang, key }))) {
    if (claims.length === 0) continue;
    const [{ source }] = claims;
    const entryIds = [...new Set(claims.map(({ entryId }) => entryId))];
    const targets = new Map(claims.map((claim) => [claim.key, claim.target]));
    problems.set(`${reason.template} ${entryIds.join()}`, {
      lang,
      key,
      source,
      displayLang: languages[lang].displayLang(source),
      reason,
      entryIds,
      targets: [...targets.values()],
      targetKeys: [...targets.keys()],
      dictionaryIds: claims.map(({ dictionaryId }) => dictionaryId),
    });
  }
  return [...problems.values()];
}

const withEntries = (db: Db, { lang, source, reason, targets, entryIds }: QueuedProblem): Problem => ({
  lang,
  source,
  reason,
  targets,
  entries: readEntries(db, entryIds),
});

/** One call reads no further than this, so that the screen's other calls get their turn. */
const TERMS_A_CALL = 100_000;
const SUSPECTS_A_CALL = 3000;
const PROBLEMS_A_CALL = 50;

const SUSPECTS = `SELECT key FROM (
    SELECT key FROM terms WHERE lang = @lang AND key > @key AND key <= @last GROUP BY key HAVING count(*) > 1
    UNION SELECT source_key FROM ${REJECTED_PAIRS}
    WHERE lang = @lang AND source_key > @key AND source_key <= @last
  ) ORDER BY key LIMIT @limit`;
const LAST_KEY = '\u{10FFFF}';

/** The source terms that are in several entries, or in a rejected pair. */
export const allSuspects = (db: Db): ProblemCursor[] =>
  SOURCE_LANGS.flatMap((lang) =>
    sql<{ key: string }>(db, SUSPECTS)
      .all({ lang, key: '', last: LAST_KEY, limit: -1 })
      .map(({ key }) => ({ lang, key })),
  );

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
  const suspects = sql<{ key: string }>(db, SUSPECTS).all({
    ...after,
    last: last ?? LAST_KEY,
    limit: SUSPECTS_A_CALL,
  });
  for (const [i, { key }] of suspects.entries()) {
    problems.push(...problemsOf(db, kind, { lang, key }).map((problem) => withEntries(db, problem)));
    if (problems.length >= PROBLEMS_A_CALL || i + 1 === SUSPECTS_A_CALL)
      return { problems, next: { lang, key } };
  }
  if (last !== undefined) return { problems, next: { lang, key: last } };
  const nextLang = SOURCE_LANGS.at(SOURCE_LANGS.indexOf(lang) + 1);
  const rest = nextLang && findProblems(db, kind, { lang: nextLang, key: '' });
  return { problems: [...problems, ...(rest?.problems ?? [])], next: rest?.next };
}
