import type { TemplateDecision } from '../../../../shared/api/templates.ts';
import type { TemplateText } from '../../../../shared/templates.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, now, sql } from '../../store/db.ts';
import { currentUser } from '../../store/settings.ts';
import { withKeys } from './starters.ts';

export interface TemplateTally {
  lang: SourceLang;
  source: string;
  sourceKey: string;
  target: string;
  targetKey: string;
  sentence: number;
  opening: number;
  clause: number;
  definiteness: number[];
}

export function countTemplate(db: Db, counts: TemplateTally): void {
  sql(
    db,
    `INSERT INTO templates (lang, source, source_key, target, target_key, sentence_uses, opening_uses, clause_uses, definiteness)
     VALUES (@lang, @source, @sourceKey, @target, @targetKey, @sentence, @opening, @clause, @definiteness)
     ON CONFLICT DO UPDATE SET sentence_uses = sentence_uses + @sentence, opening_uses = opening_uses + @opening,
       clause_uses = clause_uses + @clause,
       definiteness = (SELECT json_group_array(value + coalesce(templates.definiteness ->> key, 0)) FROM json_each(@definiteness))`,
  ).run({ ...counts, definiteness: JSON.stringify(counts.definiteness) });
}

export const dropIfUnused = (db: Db, { lang, sourceKey, targetKey }: TemplateTally) =>
  sql(
    db,
    `DELETE FROM templates WHERE lang = ? AND source_key = ? AND target_key = ? AND status = 'candidate'
       AND max(sentence_uses, opening_uses, clause_uses) <= 0`,
  ).run(lang, sourceKey, targetKey);

export function forgetTemplateCounts(db: Db): void {
  db.exec(`DELETE FROM templates WHERE status = 'candidate';
    UPDATE templates SET sentence_uses = 0, opening_uses = 0, clause_uses = 0, definiteness = '[]'`);
}

export const ensureTemplate = (db: Db, lang: SourceLang, text: TemplateText) =>
  sql<{ id: number }>(
    db,
    `INSERT INTO templates (lang, source, source_key, target, target_key) VALUES (@lang, @source, @sourceKey, @target, @targetKey)
     ON CONFLICT DO UPDATE SET lang = lang RETURNING id`,
  ).get({ lang, ...withKeys(lang, text) })!.id;

export function setTemplateStatus(
  db: Db,
  id: number,
  { source, target }: TemplateText,
  status: TemplateDecision['status'],
): void {
  sql(
    db,
    'UPDATE templates SET status = ?, source = ?, target = ?, decided_by = ?, decided_at = ? WHERE id = ?',
  ).run(...[status, source, target, currentUser(db), now(), id]);
}
