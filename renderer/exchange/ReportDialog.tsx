import type { ImportReport } from '../../shared/imports.ts';
import { t } from '../services/i18n.ts';
import { showScreen } from '../services/navigation.ts';
import { notify } from '../services/notices.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ImportNotes } from './ImportNotes.tsx';
import { ask } from './questions.ts';
import { SkippedList } from './SkippedList.tsx';

const describeOutcome = ({ file, added, merged, skippedCount: skipped }: ImportReport) =>
  added > 0
    ? t('{file}: {added, number} added, {merged, number} already here, {skipped, number} skipped', {
        file,
        added,
        merged,
        skipped,
      })
    : t('{file}: nothing was added. {merged, number} already here, {skipped, number} skipped', {
        file,
        merged,
        skipped,
      });

function Report({ report }: { report: ImportReport }) {
  const { skipped, skippedCount, toReview, languages } = report;
  return (
    <section className="import-report">
      <h3>{describeOutcome(report)}</h3>
      <p className="muted">{t('Languages found: {found}', { found: languages.join(', ') })}</p>
      <ImportNotes notes={report.notes} />
      {toReview > 0 && (
        <p>
          {t(
            '{count, plural, one {# row has} other {# rows have}} more than one reading. Choose among them in the Lexicon.',
            { count: toReview },
          )}
        </p>
      )}
      {skipped.length > 0 && <SkippedList skipped={skipped} />}
      {skippedCount > skipped.length && (
        <p className="muted">{t('Only the first {count, number} are listed.', { count: skipped.length })}</p>
      )}
    </section>
  );
}

function ReportDialog({ reports, onClose }: { reports: readonly ImportReport[]; onClose: () => void }) {
  const isLexicon = reports.some(({ kind }) => kind === 'lexicon');
  const open = () => {
    showScreen(isLexicon ? 'lexicon' : 'memory');
    onClose();
  };
  const footer = (
    <>
      <Button onClick={open}>{isLexicon ? t('Open the Lexicon') : t('Open the Memory')}</Button>
      <Button tone="primary" autoFocus onClick={onClose}>
        {t('Done')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('Import report')} onClose={onClose} footer={footer}>
      {reports.map((report, i) => (
        <Report key={i} report={report} />
      ))}
    </Dialog>
  );
}

export function showReports(reports: ImportReport[]): void {
  const show = () => ask(({ onClose }) => <ReportDialog reports={reports} onClose={onClose} />);
  const isPlain = reports.every(
    ({ added, skippedCount, toReview, notes }) => added > 0 && skippedCount + toReview + notes.length === 0,
  );
  // A long import ends while the user is at work on something else.
  const isTyping = document.activeElement?.closest('input, textarea, [role=textbox]');
  if (isPlain || isTyping)
    notify(reports.map(describeOutcome).join(' · '), { label: t('Details'), run: show });
  else void show();
}
