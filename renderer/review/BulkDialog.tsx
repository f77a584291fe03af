import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type BulkDecision, CONFIDENCE_STEPS } from '../../shared/review.ts';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Field.tsx';
import { CalibrationPlot, sumSteps } from './CalibrationPlot.tsx';
import { useQueueState } from './queue-state.ts';

export function BulkDialog({ onClose }: { onClose: () => void }) {
  const { filter } = useQueueState();
  const { data: steps } = useQuery(queries.review.calibration.queryOptions({ input: filter, staleTime: 0 }));
  const [choice, setChoice] = useState<Omit<BulkDecision, 'filter'>>({
    status: 'approved',
    side: 'above',
    threshold: 95,
  });
  const { status, side, threshold } = choice;
  const change = (changes: Partial<typeof choice>) => setChoice({ ...choice, ...changes });
  const { waiting, accepted, decided } = sumSteps(
    (side === 'above' ? steps?.slice(threshold) : steps?.slice(0, threshold)) ?? [],
  );

  // The dialog closes at once, so that the job's progress and its Cancel button can be reached.
  const run = () => void api.review.decideInBulk({ filter, ...choice }).then(announce);
  const label =
    status === 'approved'
      ? t('Accept {count, plural, one {# pair} other {# pairs}}', { count: waiting })
      : t('Reject {count, plural, one {# pair} other {# pairs}}', { count: waiting });

  return (
    <Dialog
      title={t('Decide in bulk')}
      size="wide"
      onClose={onClose}
      submit={{ label, run, disabled: waiting === 0, tone: status === 'rejected' ? 'danger' : undefined }}
    >
      <p className="muted">
        {t('This covers the undecided pairs that pass the queue’s filters, and can be undone as one step.')}
      </p>
      <CalibrationPlot
        steps={steps ?? []}
        threshold={threshold}
        side={side}
        onThreshold={(threshold) => change({ threshold })}
      />
      <div className="row">
        <Select
          aria-label={t('Decision')}
          value={status}
          options={{ approved: t('Accept'), rejected: t('Reject') }}
          onChange={(status) => change({ status })}
        />
        <Select
          aria-label={t('Side of the threshold')}
          value={side}
          options={{ above: t('at or above'), below: t('below') }}
          onChange={(side) => change({ side })}
        />
        <input
          className="spacer"
          type="range"
          aria-label={t('Threshold')}
          max={CONFIDENCE_STEPS}
          value={threshold}
          onChange={({ target }) => change({ threshold: target.valueAsNumber })}
        />
        <strong className="review-number review-threshold">{`${threshold}%`}</strong>
      </div>
      <p role="status">
        {decided === 0
          ? t(
              'No pair in this range has been decided one by one. Decide a few dozen first, to see how good they are.',
            )
          : t(
              'In this range, {accepted, number} of the {decided, number} pairs decided one by one were accepted ({share, number, percent}).',
              { accepted, decided, share: accepted / decided },
            )}
      </p>
    </Dialog>
  );
}
