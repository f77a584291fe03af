import { Check, X } from 'lucide-react';
import type { PairStatus } from '../../shared/terms.ts';
import { say } from '../services/i18n.ts';
import { STATUSES } from './wording.ts';

export function StatusMark({ status }: { status: PairStatus }) {
  if (status === 'candidate') return null;
  const Icon = status === 'approved' ? Check : X;
  return <Icon role="img" className={`review-mark ${status}`} aria-label={say(STATUSES[status].name)} />;
}
