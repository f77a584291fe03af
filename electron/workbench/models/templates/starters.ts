import starters from '../../../../resources/starter-templates.json' with { type: 'json' };
import type { TemplateText } from '../../../../shared/templates.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { sourceKeyOf, targetKeyOf } from '../../../engine/templates/pattern.ts';
import { languages } from '../../../engine/languages/index.ts';

export interface KeyedTemplate extends TemplateText {
  sourceKey: string;
  targetKey: string;
}

export const withKeys = (lang: SourceLang, { source, target }: TemplateText): KeyedTemplate => ({
  source,
  target,
  sourceKey: sourceKeyOf(languages[lang], source),
  targetKey: targetKeyOf({ source, target }),
});

const keyed: Partial<Record<SourceLang, KeyedTemplate[]>> = {};

/** The shipped templates for headings and boilerplate. The file gives each English its sources, separated by bars. */
export const starterTemplates = (lang: SourceLang) =>
  (keyed[lang] ??= Object.entries(starters[lang]).flatMap(([target, sources]) =>
    sources.split('|').map((source) => withKeys(lang, { source, target })),
  ));
