import { Check, CheckCheck, Lock, Pencil } from 'lucide-react';
import type { Segment } from '../../../shared/documents.ts';
import { t } from '../../services/i18n.ts';
import { matchLabel } from '../panels/match-label.ts';

export function SegmentStatus({
  segment: { locked, confirmed, revised, target, origin },
}: {
  segment: Segment;
}) {
  if (locked) return <Lock role="img" aria-label={t('Locked')} />;
  if (confirmed && revised) return <CheckCheck className="confirmed" role="img" aria-label={t('Revised')} />;
  if (confirmed) return <Check className="confirmed" role="img" aria-label={t('Confirmed')} />;
  if (origin?.text === target) {
    const { short, long, tone } = matchLabel(origin);
    return (
      <span className={`badge ${tone}`} title={long}>
        {short}
      </span>
    );
  }
  return target ? <Pencil role="img" aria-label={t('Draft')} /> : null;
}
