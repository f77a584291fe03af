import type { TermUsage } from '../../../../shared/lexicon.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { type Db, sql } from '../../store/db.ts';
import { addEntry } from './entries.ts';

interface Filing {
  lang?: SourceLang;
  usage?: TermUsage;
  domains?: string[];
  dictionary?: string;
}

/** Adds an entry as an import would, for tests. `usage` is that of the English. */
export function testEntry(db: Db, source: string, target: string, filing: Filing = {}): number {
  const { lang = 'zh', usage = 'preferred', domains, dictionary = 'Glossary' } = filing;
  const { id } = sql<{ id: number }>(
    db,
    'INSERT INTO dictionaries (name) VALUES (?) ON CONFLICT DO UPDATE SET name = name RETURNING id',
  ).get(dictionary)!;
  const terms = [
    { lang, text: source, usage: 'preferred' },
    { lang: 'en', text: target, usage },
  ] as const;
  return addEntry(db, { terms: [...terms], domains }, id);
}
