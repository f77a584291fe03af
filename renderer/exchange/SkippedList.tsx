import type { SkippedItem } from '../../shared/imports.ts';
import { say, t } from '../services/i18n.ts';

/** Each reason once, with its lines. */
export function SkippedList({ skipped }: { skipped: readonly SkippedItem[] }) {
  const byReason = Map.groupBy(skipped, ({ reason }) => say(reason));
  return (
    <dl className="import-skipped" tabIndex={0} aria-label={t('Skipped')}>
      {[...byReason].map(([reason, items]) => (
        <div key={reason}>
          <dt>{t('Skipped because {reason}', { reason })}</dt>
          <dd className="muted">
            {t('{count, plural, one {Line} other {Lines}} {lines}', {
              count: items.length,
              lines: items.map(({ line }) => line).join(', '),
            })}
          </dd>
        </div>
      ))}
    </dl>
  );
}
