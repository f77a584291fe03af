import { z } from 'zod';
import { TEMPLATE_METHODS, type TemplateMethod } from '../../../shared/templates.ts';
import type { PairStatus } from '../../../shared/terms.ts';
import type { SourceLang } from '../../../shared/text.ts';
import type { TemplateStore, UsableTemplate } from '../../engine/templates/fit.ts';
import { readSetting, writeSetting } from '../settings/settings.ts';
import { type Db, sql } from '../store/db.ts';
import { type KeyedTemplate, starterTemplates } from './starters.ts';

export const getTemplateMethod = (db: Db) =>
  readSetting(db, 'templateMethod', z.enum(TEMPLATE_METHODS)) ?? 'all';
export const setTemplateMethod = (db: Db, method: TemplateMethod) =>
  writeSetting(db, 'templateMethod', method);

/** The paper's threshold for opening phrases. */
const LEAST_DICE = 0.1;
const MOST_VARIANTS = 3;

/** Of the template `t`, if it is an opening phrase: 2 f(source, English) / (f(source) + f(English)). */
export const DICE = `iif(t.opening_uses > 0, 2.0 * t.opening_uses / (
  (SELECT sum(opening_uses) FROM templates WHERE lang = t.lang AND source_key = t.source_key) +
  (SELECT sum(opening_uses) FROM templates WHERE lang = t.lang AND target = t.target AND opening_uses > 0)), NULL)`;

/** The uses of `t` that count, under the method @method. */
export const USES = `max(t.sentence_uses, iif(${DICE} >= ${LEAST_DICE}, t.opening_uses, 0), iif(@method = 'paper', 0, t.clause_uses))`;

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

function remembering<Value>(find: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key)!;
  };
}

/** The mined, accepted and shipped templates, less the rejected. It keeps its answers: make one for each task. */
export function openTemplateStore(db: Db, lang: SourceLang, method = getTemplateMethod(db)): TemplateStore {
  const starters = (starterIndexes[lang] ??= indexStarters(lang));

  function continues(prefix: string): boolean {
    if (starters.prefixes.has(prefix)) return true;
    const next = sql<{ key: string | null }>(
      db,
      'SELECT min(source_key) AS key FROM templates WHERE lang = ? AND source_key >= ?',
    ).get(lang, prefix)!.key;
    return next?.startsWith(prefix) ?? false;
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
      definiteness: JSON.parse(row.definiteness) as number[],
    });
    const shipped = (starters.byKey.get(key) ?? [])
      .filter(
        ({ targetKey }) => !rows.some((row) => row.targetKey === targetKey && row.status !== 'candidate'),
      )
      .map((starter) => ({ ...starter, uses: 0, trusted: true, definiteness: [] }));
    return [
      ...rows.filter(({ status }) => status === 'approved').map(usable),
      ...shipped,
      ...rows.filter(({ status, uses }) => status === 'candidate' && uses > 0).map(usable),
    ].slice(0, MOST_VARIANTS);
  }

  return { continues: remembering(continues), withKey: remembering(withKey) };
}
