import { useState } from 'react';
import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { ModelDialog } from './ModelDialog.tsx';
import { RemoteMark } from './RemoteMark.tsx';
import { useModelSetup } from './setup.ts';

/** The line of Settings that says which model drafts, if any. */
export function ModelSettings() {
  const setup = useModelSetup();
  const [isOpen, setOpen] = useState(false);
  if (!setup) return null;
  return (
    <div className="row">
      <Button onClick={() => setOpen(true)}>{t('Model server…')}</Button>
      <span className="muted truncate">{setup.enabled ? setup.model : t('No model is in use.')}</span>
      <RemoteMark />
      {isOpen && <ModelDialog saved={setup} onClose={() => setOpen(false)} />}
    </div>
  );
}
