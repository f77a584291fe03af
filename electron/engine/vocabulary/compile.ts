import type { SourceLang } from '../../../shared/text.ts';
import { type Field, SCRIPTS } from '../../../shared/vocabulary.ts';
import { languages } from '../languages/index.ts';
import { conceptOf, readConceptLines } from './read.ts';

/** Plain data, which JSON loads in a few milliseconds. A line is taken apart only when it is asked for. */
export interface CompiledVocabulary {
  lines: string[];
  /** Each field, with the index after its last line. */
  fields: [Field, number][];
  /** Folded keys in order, and for each the lines that have it. */
  index: Record<SourceLang, { keys: string[]; lines: number[][] }>;
}

/** Checks the text of each field's file, and indexes its words by key. */
export function compileVocabulary(texts: Partial<Record<Field, string>>): CompiledVocabulary {
  const lines: string[] = [];
  const fields: CompiledVocabulary['fields'] = [];
  const found = { zh: new Map<string, Set<number>>(), ja: new Map<string, Set<number>>() };
  for (const [field, text] of Object.entries(texts) as [Field, string][]) {
    for (const line of readConceptLines(`${field}.tsv`, text)) {
      const { forms } = conceptOf(field, line);
      for (const script of SCRIPTS) {
        const lang = script === 'ja' ? 'ja' : 'zh';
        for (const key of forms[script].map(({ text }) => languages[lang].key(text)))
          found[lang].set(key, (found[lang].get(key) ?? new Set<number>()).add(lines.length));
      }
      lines.push(line);
    }
    fields.push([field, lines.length]);
  }
  function indexOf(lang: SourceLang) {
    const keys = [...found[lang].keys()].sort();
    return { keys, lines: keys.map((key) => [...found[lang].get(key)!]) };
  }
  return { lines, fields, index: { zh: indexOf('zh'), ja: indexOf('ja') } };
}
