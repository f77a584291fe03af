import type { TemplateSearch } from '../../../../shared/api/templates.ts';
import type { Template, TemplatePage } from '../../../../shared/templates.ts';
import { SOURCE_LANGS, type SourceLang } from '../../../../shared/text.ts';
import { sourceKeyOf } from '../../../engine/templates/pattern.ts';
import { languages } from '../../../engine/languages/index.ts';
import { type Db, sql } from '../../store/db.ts';
import { starterTemplates } from './starters.ts';
import { DICE, getTemplateMethod, USES } from './template-store.ts';

type Row = Omit<Template, 'displayLang'>;

// A starter has a row only once it has been mined or decided on; until it is rejected, it counts as accepted.
const SELECT_TEMPLATES = `WITH starters AS MATERIALIZED (
    SELECT value ->> 'source' AS source, value ->> 'target' AS target,
      value ->> 'sourceKey' AS source_key, value ->> 'targetKey' AS target_key FROM json_each(@starters)),
  listed AS (
    SELECT t.source, t.source_key, t.target, t.status, ${USES} AS uses, ${DICE} AS dice, t.decided_by, t.decided_at,
      CASE WHEN t.clause_uses > 0 AND @method <> 'paper' THEN 'clause' WHEN t.opening_uses > 0 THEN 'opening'
        WHEN t.sentence_uses > 0 THEN 'sentence' ELSE 'own' END AS kind
    FROM templates t WHERE +t.lang = @lang AND (t.source_key, t.target_key) NOT IN (SELECT source_key, target_key FROM starters)
    UNION ALL
    SELECT s.source, s.source_key, iif(t.status = 'approved', t.target, s.target), iif(t.status = 'rejected', 'rejected', 'approved'), coalesce(${USES}, 0), NULL,
      t.decided_by, t.decided_at, 'starter'
    FROM starters s LEFT JOIN templates t ON t.lang = @lang AND t.source_key = s.source_key AND t.target_key = s.target_key)
  SELECT @lang AS lang, source, target, kind, status, uses, dice, decided_by AS decidedBy, decided_at AS decidedAt FROM listed
  WHERE (instr(source_key, @key) OR instr(lower(target), lower(@query)))
    AND coalesce(status = @status, 1) AND (uses > 0 OR status <> 'candidate')
  ORDER BY kind = 'own' AND status = 'approved' DESC, uses DESC LIMIT @limit + 1`;

const isOwn = ({ kind, status }: Row) => Number(kind === 'own' && status === 'approved');

/** The user's own first, then the commonest. */
export function listTemplates(db: Db, { lang, query, status, limit }: TemplateSearch): TemplatePage {
  const method = getTemplateMethod(db);
  const rowsOf = (code: SourceLang) =>
    sql<Row>(db, SELECT_TEMPLATES).all({
      ...{ lang: code, query: query.trim(), key: sourceKeyOf(languages[code], query), status, limit, method },
      starters: JSON.stringify(starterTemplates(code)),
    });
  const rows = (lang ? [lang] : SOURCE_LANGS)
    .flatMap(rowsOf)
    .sort((a, b) => isOwn(b) - isOwn(a) || b.uses - a.uses);
  return {
    templates: rows
      .slice(0, limit)
      .map((row) => ({ ...row, displayLang: languages[row.lang].displayLang(row.source) })),
    more: rows.length > limit,
  };
}
