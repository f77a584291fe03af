import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { say, t } from '../services/i18n.ts';
import { failureOf } from '../services/notices.ts';

interface NotSavedProps {
  failure: unknown;
  /** What becomes of the work meanwhile. */
  comfort: string;
  /** The button for a way out. */
  children: ReactNode;
}

export function NotSaved({ failure, comfort, children }: NotSavedProps) {
  if (!failure) return null;
  return (
    <div className="save-failure" role="alert">
      <CircleAlert aria-hidden />
      <span className="spacer">
        <strong>{t('Not saved.')}</strong> {say(failureOf(failure))} {comfort}
      </span>
      {children}
    </div>
  );
}
