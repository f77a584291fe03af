import { FileDown, Settings2 } from 'lucide-react';
import { t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { useState } from 'react';
import { showDialog } from '../editor/dialogs.ts';
import { openFindings, useCheckReport } from '../state/findings.ts';
import { useDocument } from '../state/store.ts';
import { FindingList } from './FindingList.tsx';
import { saveReport } from './save-report.ts';

export function ChecksPanel() {
  const report = useCheckReport();
  const { id: documentId } = useDocument();
  const [withDismissed, setWithDismissed] = useState(false);
  if (!report) return <p className="side-note">{t('Checking…')}</p>;
  const open = openFindings(report);
  const shown = withDismissed ? report.findings : open;
  return (
    <>
      <div className="dock-scroll">
        {shown.length === 0 ? (
          <p className="side-note">{t('The checks have found nothing.')}</p>
        ) : (
          <FindingList findings={shown} />
        )}
      </div>
      <div className="dock-foot row">
        <label className="row muted">
          <input
            type="checkbox"
            checked={withDismissed}
            onChange={({ target }) => setWithDismissed(target.checked)}
          />
          {t('Show dismissed ({count})', { count: report.findings.length - open.length })}
        </label>
        <span className="spacer" />
        <Button tone="quiet" icon={FileDown} onClick={() => saveReport(documentId)}>
          {t('Save a report')}
        </Button>
        <Button tone="quiet" icon={Settings2} onClick={() => showDialog('check-settings')}>
          {t('Check settings')}
        </Button>
      </div>
    </>
  );
}
