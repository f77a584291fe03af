import { Download, HardDrive, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { DataOrigin } from '../../shared/api/language-data.ts';
import type { DataOffer } from '../../shared/language-data.ts';
import { pickFiles, upload } from '../services/files.ts';
import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { useFileDrop } from '../ui/useFileDrop.ts';
import './language-data.css';

interface DataChoicesProps {
  offer: DataOffer;
  /** What the data is good for. */
  reason: string;
  /** Starts the job, whose progress and cancel are in the status bar. */
  get: (origin: DataOrigin) => Promise<unknown>;
  /** More buttons. */
  children?: ReactNode;
}

/** Offers data that Duiyi does not ship: the system's copy, a download, or a file that is chosen or dropped here. */
export function DataChoices({ offer, reason, get, children }: DataChoicesProps) {
  const [isBusy, setBusy] = useState(false);
  async function take(origin: DataOrigin): Promise<void> {
    setBusy(true);
    await get(origin).finally(() => setBusy(false));
  }
  async function takeFiles(files: File[]): Promise<void> {
    for (const file of files) await take({ from: 'file', file: await upload(file) });
  }
  const { dragging, dropProps } = useFileDrop(takeFiles);
  const { name, host, megabytes, licence } = offer;
  return (
    <div className="data-choices" data-dragging={dragging} role="group" aria-label={name} {...dropProps}>
      <span className="spacer">
        {reason}{' '}
        <span className="muted">
          {offer.isOnSystem
            ? t('{name} ({licence}) is on this computer.', { name, licence })
            : t('{name} ({licence}) is about {megabytes} MB from {host}. None of your text is sent.', {
                name,
                licence,
                megabytes,
                host,
              })}
        </span>
      </span>
      <Button
        icon={offer.isOnSystem ? HardDrive : Download}
        disabled={isBusy}
        onClick={() => take({ from: offer.isOnSystem ? 'system' : 'publisher' })}
      >
        {offer.isOnSystem ? t('Use {name}', { name }) : t('Download {name}', { name })}
      </Button>
      <Button icon={Upload} disabled={isBusy} onClick={async () => takeFiles(await pickFiles())}>
        {t('Choose or drop a file…')}
      </Button>
      {children}
    </div>
  );
}
