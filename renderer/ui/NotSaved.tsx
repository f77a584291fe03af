import { CircleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { say, t } from '../services/i18n.ts';
import { failureOf, isUnreachable } from '../services/notices.ts';
import { continueAt } from '../services/unsaved-work.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Field } from './Field.tsx';

function NewAddressDialog({ onClose }: { onClose: () => void }) {
  const [address, setAddress] = useState('');
  return (
    <Dialog
      title={t('Continue at a new address')}
      onClose={onClose}
      submit={{ label: t('Take my text there'), run: () => continueAt(address) }}
    >
      <Field
        label={t('The address that Duiyi printed')}
        hint={t('Needed only if Duiyi is running again and this tab has not found it.')}
      >
        <input value={address} onChange={(event) => setAddress(event.target.value)} />
      </Field>
    </Dialog>
  );
}

interface NotSavedProps {
  failure: unknown;
  /** What becomes of the work meanwhile. */
  comfort: string;
  /** The button for a way out. */
  children: ReactNode;
}

export function NotSaved({ failure, comfort, children }: NotSavedProps) {
  const [moving, setMoving] = useState(false);
  if (!failure) return null;
  return (
    <div className="save-failure" role="alert">
      <CircleAlert aria-hidden />
      <span className="spacer">
        <strong>{t('Not saved.')}</strong> {say(failureOf(failure))} {comfort}
      </span>
      {isUnreachable(failure) && (
        <Button onClick={() => setMoving(true)}>{t('Continue at a new address')}</Button>
      )}
      {children}
      {moving && <NewAddressDialog onClose={() => setMoving(false)} />}
    </div>
  );
}
