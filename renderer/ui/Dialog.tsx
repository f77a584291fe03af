import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { t } from '../services/i18n.ts';
import { freshAttempt } from '../services/notices.ts';
import { Button, IconButton } from './Button.tsx';

interface DialogProps {
  title: string;
  size?: 'wide';
  onClose: () => void;
  /** Makes it a form with this button and Cancel. It closes when `run` succeeds, and stays as typed when it fails. */
  submit?: { label: string; run: () => unknown; disabled?: boolean; tone?: 'danger' };
  /** Further buttons. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, size, onClose, submit, footer, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const [busy, setBusy] = useState(false);

  async function run() {
    if (!submit || submit.disabled || busy) return;
    setBusy(true);
    const report = freshAttempt(title);
    try {
      await submit.run();
      onClose();
    } catch (error) {
      report(error);
    } finally {
      setBusy(false);
    }
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content
          className={`dialog ${size ?? ''}`}
          aria-describedby={undefined}
          onInteractOutside={(event) => {
            // A stray click must not throw away a form, and dismissing a failure is not leaving.
            if (submit || (event.target as Element).closest('.failures')) event.preventDefault();
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) opener?.focus();
          }}
        >
          <form
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              void run();
            }}
            onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) =>
              key === 'Enter' && (ctrlKey || metaKey) && currentTarget.requestSubmit()
            }
          >
            <div className="dialog-head">
              <Radix.Title>{title}</Radix.Title>
            </div>
            <div className="dialog-body">{children}</div>
            {(submit ?? footer) && (
              <div className="dialog-foot">
                {footer}
                {submit && <Button onClick={onClose}>{t('Cancel')}</Button>}
                {submit && (
                  <Button type="submit" tone={submit.tone ?? 'primary'} disabled={submit.disabled || busy}>
                    {submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
          <IconButton className="dialog-close" icon={X} label={t('Close')} onClick={onClose} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
