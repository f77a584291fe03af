import type { ColumnRole, TablePreview } from '../../shared/imports.ts';
import { t } from '../services/i18n.ts';
import { Select } from '../ui/Field.tsx';

const roleNames = (): Record<ColumnRole, string> => ({
  zh: t('Chinese'),
  ja: t('Japanese'),
  en: t('English'),
  ignore: t('Leave out'),
  note: t('Note'),
  domains: t('Domain'),
  definition: t('Definition'),
  partOfSpeech: t('Part of speech'),
  targetUsage: t('Usage of the English'),
  sourceUsage: t('Usage of the source'),
  forbidden: t('Forbidden terms'),
  dictionary: t('Dictionary'),
  author: t('Author'),
  updatedAt: t('Date'),
  lang: t('Language code'),
  entry: t('Entry number'),
  raw: t('As written'),
});

interface ColumnTableProps {
  table: TablePreview;
  lang?: string;
  onChange: (columns: ColumnRole[]) => void;
}

/** The first rows of a table, under a choice of what each column holds. */
export function ColumnTable({ table: { columns, header, rows }, lang, onChange }: ColumnTableProps) {
  const width = Math.max(columns.length, ...rows.map((cells) => cells.length));
  const roles = Array.from({ length: width }, (_, i) => columns[i] ?? 'ignore');
  return (
    <div className="import-table">
      <table className="table" aria-label={t('Columns')}>
        <thead>
          <tr>
            {roles.map((role, i) => (
              <th key={i}>
                <Select
                  aria-label={t('Column {number}', { number: i + 1 })}
                  value={role}
                  options={roleNames()}
                  onChange={(chosen) => onChange(roles.with(i, chosen))}
                />
                {header && (
                  <div className="truncate" lang={lang}>
                    {header[i] || '\u00a0'}
                  </div>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody lang={lang}>
          {rows.map((cells, row) => (
            <tr key={row}>
              {roles.map((role, i) => (
                <td key={i} className={role === 'ignore' ? 'truncate muted' : 'truncate'} title={cells[i]}>
                  {cells[i]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
