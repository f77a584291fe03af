import * as z from 'zod';
import { TEMPLATE_METHODS, type TemplateMethod } from '../../../../shared/templates.ts';
import type { PairStatus } from '../../../../shared/terms.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import type { TemplateStore, UsableTemplate } from '../../../engine/templates/fit.ts';
import { remember } from '../../../engine/remember.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';
import { type Db, sql } from '../../store/db.ts';
import { type KeyedTemplate, starterTemplates } from './starters.ts';

export const getTemplateMethod = (db: Db) =>
  readSetting(db, 'templateMethod', z.enum(TEMPLATE_METHODS)) ?? 'all';
export const setTemplateMethod = (db: Db, method: TemplateMethod) =>
  writeSetting(db, 'templateMethod', method);

/** The paper's threshold for opening phrases. */
const LEAST_DICE = 0.1;
const LONG_KEY = 10;
const MOST_VARIANTS = 3;

/** Of the template `t`, if it is an opening phrase: 2 f(source, English) / (f(source) + f(English)). */
export const DICE = `iif(t.opening_uses > 0, 2.0 * t.opening_uses / (
  (SELECT sum(opening_uses) FROM templates WHERE lang = t.lang AND source_key = t.source_key) +
  (SELECT sum(opening_uses) FROM templates WHERE lang = t.lang AND target = t.target AND opening_uses > 0)), NULL)`;

const PAPER_USES = `max(t.sentence_uses, iif(${DICE} >= ${LEAST_DICE}, t.opening_uses, 0))`;

/**
 * The uses of `t` that count, under the method @method. The paper does not check a template's words, so beside the
 * clause templates one of its own must have been seen twice, or be a sentence with many fixed words.
 */
export const USES = `iif(@method = 'paper', ${PAPER_USES}, max(t.clause_uses,
  iif(max(t.sentence_uses, t.opening_uses) > 1 OR (t.sentence_uses > 0 AND length(t.source_key) >= ${LONG_KEY}), ${PAPER_USES}, 0)))`;

interface Row extends Omit<KeyedTemplate, 'sourceKey'> {
  status: PairStatus;
  uses: number;
  definiteness: string;
}

interface StarterIndex {
  byKey: Map<string, KeyedTemplate[]>;
  prefixes: Set<string>;
}

const starterIndexes: Partial<Record<SourceLang, StarterIndex>> = {};

function indexStarters(lang: SourceLang): StarterIndex {
  const byKey = Map.groupBy(starterTemplates(lang), ({ sourceKey }) => sourceKey);
  const prefixes = [...byKey.keys()].flatMap((key) =>
    Array.from({ length: key.length + 1 }, (_, i) => key.slice(0, i)),
  );
  return { byKey, prefixes: new Set(prefixes) };
}

/** The mined, accepted and shipped templates, less the rejected. It keeps its answers: make one for each task. */
export function openTemplateStore(db: Db, lang: SourceLang, method = getTemplateMethod(db)): TemplateStore {
  const starters = (starterIndexes[lang] ??= indexStarters(lang));

  const firstKeyFrom = remember(
    (prefix) =>
      sql<string | null>(db, 'SELECT min(source_key) FROM templates WHERE lang = ? AND source_key >= ?')
        .pluck()
        .get(lang, prefix) ?? '',
  );
  let lastFound = '';

  function continues(prefix: string): boolean {
    // A walk along one key needs no query for each character.
    if (starters.prefixes.has(prefix) || lastFound.startsWith(prefix)) return true;
    const next = firstKeyFrom(prefix);
    if (next.startsWith(prefix)) lastFound = next;
    return next.startsWith(prefix);
  }

  function withKey(key: string): UsableTemplate[] {
    const rows = sql<Row>(
      db,
      `SELECT source, target, target_key AS targetKey, status, definiteness, ${USES} AS uses FROM templates t
       WHERE lang = @lang AND source_key = @key ORDER BY decided_at DESC, uses DESC, length(target)`,
    ).all({ lang, key, method });
    const usable = (row: Row): UsableTemplate => ({
      ...row,
      trusted: row.status === 'approved',
      accepted: row.status === 'approved',
      definiteness: JSON.parse(row.definiteness) as number[],
    });
    const shipped = starters.byKey.get(key) ?? [];
    const rowOf = ({ targetKey }: KeyedTemplate) => rows.find((row) => row.targetKey === targetKey);
    const mined = rows.filter((row) => !shipped.some((starter) => rowOf(starter) === row));
    return [
      ...rows.filter(({ status }) => status === 'approved').map(usable),
      ...shipped
        .filter((starter) => (rowOf(starter)?.status ?? 'candidate') === 'candidate')
        .map((starter) => ({ ...starter, uses: rowOf(starter)?.uses ?? 0, trusted: true, definiteness: [] })),
      ...mined.filter(({ status, uses }) => status === 'candidate' && uses > 0).map(usable),
    ].slice(0, MOST_VARIANTS);
  }

  const rejected = (key: string) =>
    sql<string>(db, `SELECT target FROM templates WHERE lang = ? AND source_key = ? AND status = 'rejected'`)
      .pluck()
      .all(lang, key);

  return { continues, withKey: remember(withKey), rejected: remember(rejected) };
}
