import type { SourceLang } from '../../../../shared/text.ts';
import { decidePair } from '../../tasks/review/decisions.ts';
import type { Db } from '../../store/db.ts';
import { write } from '../../store/write.ts';
import { addUnit, type NewUnit } from '../../data/memory/units.ts';

// Fixtures for tests.

export const remember = (
  db: Db,
  lang: SourceLang,
  [source, target]: readonly string[],
  more?: Partial<NewUnit>,
) => write(db, () => addUnit(db, { lang, source, target, ...more }));

export function approve(db: Db, lang: SourceLang, terms: Record<string, string>): void {
  for (const [source, target] of Object.entries(terms))
    decidePair(db, { lang, source, target, status: 'approved' });
}
