import { useQuery } from '@tanstack/react-query';
import { Copy } from 'lucide-react';
import type { Band, BandCount } from '../../shared/memory.ts';
import { api } from '../services/api.ts';
import { formatNumber, t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { useSettings } from '../services/settings.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import './memory.css';

function tabulate(counts: readonly BandCount[]) {
  const names: Partial<Record<Band, string>> = {
    locked: t('Locked'),
    context: t('Context match'),
    repeat: t('Repeats'),
    exact: '100%',
    new: t('No match'),
  };
  const sum = (field: 'segments' | 'characters') => counts.reduce((total, count) => total + count[field], 0);
  const total = { name: t('Total'), segments: sum('segments'), characters: sum('characters') };
  const bands = counts
    .filter(({ band, segments }) => band !== 'locked' || segments > 0)
    .map((count) => ({ ...count, name: names[count.band] ?? `${count.band.replace('-', '–')}%` }));
  return [...bands, total].map((row) => ({
    ...row,
    share: `${((100 * row.characters) / (total.characters || 1)).toFixed(1)}%`,
  }));
}

/** Characters by match band and repeats, for quoting. */
export function AnalysisDialog({ documentId, onClose }: { documentId: number; onClose: () => void }) {
  const { matchThreshold } = useSettings();
  const { data: counts, isPending } = useQuery({
    queryKey: ['analysis', documentId],
    queryFn: () => api.memory.analyse({ documentId }),
    gcTime: 0,
    staleTime: 'static',
  });
  const rows = counts && tabulate(counts);
  const headings = [t('Match'), t('Segments'), t('Characters'), t('Share')];

  async function copy() {
    const cells = rows!.map(({ name, segments, characters, share }) => [name, segments, characters, share]);
    await navigator.clipboard.writeText([headings, ...cells].map((line) => line.join('\t')).join('\n'));
    notify(t('The table is on the clipboard, ready for a spreadsheet.'));
  }

  const footer = (
    <Button icon={Copy} disabled={!rows} onClick={copy}>
      {t('Copy the table')}
    </Button>
  );
  return (
    <Dialog title={t('Analysis for quoting')} onClose={onClose} footer={footer}>
      {isPending && <progress aria-label={t('Analysing the document')} />}
      {rows && (
        <table className="table analysis">
          <thead>
            <tr>
              {headings.map((heading, i) => (
                <th key={heading} className={i > 0 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, segments, characters, share }) => (
              <tr key={name}>
                <td>{name}</td>
                <td className="number">{formatNumber(segments)}</td>
                <td className="number">{formatNumber(characters)}</td>
                <td className="number">{share}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p className="field-hint">
        {t(
          'Source characters without spaces. Matches under your threshold of {threshold}%, templates and assembled drafts count as no match.',
          { threshold: matchThreshold },
        )}
      </p>
    </Dialog>
  );
}
