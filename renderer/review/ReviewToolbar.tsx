import { ChartColumn, FileSpreadsheet, FlaskConical, History, RefreshCw, Undo2 } from 'lucide-react';
import { useState } from 'react';
import type { QueueSummary } from '../../shared/review.ts';
import { api } from '../services/api.ts';
import { useCommands } from '../services/commands.ts';
import { HistoryList } from '../ui/HistoryList.tsx';
import { say, t } from '../services/i18n.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Field.tsx';
import { Menu } from '../ui/Menu.tsx';
import { BulkDialog } from './BulkDialog.tsx';
import { afterSaves, undoDecision } from './decide.ts';
import { exportSheet, pickSheets } from './expert-sheet.ts';
import { inOrder } from './in-order.ts';
import { PrintedMethodsDialog } from './PrintedMethodsDialog.tsx';
import { listAgain, listedQueue, useQueueState } from './queue-state.ts';
import { namesOf, ORDERS } from './wording.ts';

const UNDO_KEYS = ['U', 'Ctrl+Z'];

export function ReviewToolbar({ summary }: { summary: QueueSummary }) {
  const { by } = useQueueState();
  const [dialog, setDialog] = useState<'bulk' | 'history' | 'printed'>();
  const close = () => setDialog(undefined);
  const { total, canRerank, isOutdated, newDecisions } = summary;

  const update = () =>
    inOrder(() =>
      afterSaves(async () => {
        if ((await api.review.summary(listedQueue())).canRerank) await api.review.rerank();
        listAgain();
      }),
    );

  const sheetCommands = [
    {
      title: t('Export the queue for an expert (xlsx)'),
      run: () => exportSheet(total),
      disabled: total === 0,
    },
    { title: t('Import a marked sheet…'), run: pickSheets },
  ];
  useCommands([
    { title: t('Undo the last decision'), keys: UNDO_KEYS, run: undoDecision },
    { title: t('Decide in bulk'), keys: 'B', run: () => setDialog('bulk') },
    { title: t('History of decisions'), keys: 'H', run: () => setDialog('history') },
    { title: t('Rank the queue again'), keys: 'L', run: update },
    { title: t('Run a paper’s method as printed'), run: () => setDialog('printed') },
    ...sheetCommands,
  ]);

  return (
    <div className="toolbar">
      <h1>{t('Review')}</h1>
      <span className="muted nowrap">
        {t('{count, plural, one {# pair} other {# pairs}}', { count: total })}
      </span>
      <label className="row muted nowrap" title={say(ORDERS[by].meaning)}>
        {t('Sort by')}
        <Select
          className="review-order"
          value={by}
          options={namesOf(ORDERS)}
          onChange={(by) => listAgain({ by })}
        />
      </label>
      <span className="spacer" />
      {(canRerank || isOutdated) && (
        <Button icon={RefreshCw} title={t('Rank the queue again')} keys="L" onClick={update}>
          {newDecisions > 0
            ? t('Learn from {count, plural, one {# decision} other {# decisions}}', { count: newDecisions })
            : t('Update')}
        </Button>
      )}
      <Button icon={ChartColumn} keys="B" onClick={() => setDialog('bulk')}>
        {t('Decide in bulk')}
      </Button>
      <Menu label={t('Expert')} icon={FileSpreadsheet} items={sheetCommands} />
      <IconButton
        icon={FlaskConical}
        label={t('Run a paper’s method as printed')}
        onClick={() => setDialog('printed')}
      />
      <IconButton icon={Undo2} label={t('Undo the last decision')} keys={UNDO_KEYS} onClick={undoDecision} />
      <IconButton
        icon={History}
        label={t('History of decisions')}
        keys="H"
        onClick={() => setDialog('history')}
      />
      {dialog === 'bulk' && <BulkDialog onClose={close} />}
      {dialog === 'printed' && <PrintedMethodsDialog onClose={close} />}
      {dialog === 'history' && (
        <Dialog title={t('History of decisions')} size="wide" onClose={close}>
          <HistoryList scopes={['terms']} />
        </Dialog>
      )}
    </div>
  );
}
