import { Globe } from 'lucide-react';
import { t } from '../services/i18n.ts';
import { useModelSetup } from './setup.ts';
import './model.css';

/** Shown for as long as the model may be sent text off this computer. */
export function RemoteMark() {
  const setup = useModelSetup();
  if (!setup?.enabled || setup.allowedHosts.length === 0) return null;
  return (
    <span className="badge danger remote-mark">
      <Globe aria-hidden />
      {t('Text goes to {host}', { host: setup.allowedHosts.join(', ') })}
    </span>
  );
}
