import { useState } from 'react';
import type { Pretranslation } from '../../shared/memory.ts';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { notify } from '../services/notices.ts';
import { useSettings } from '../services/settings.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';

interface PretranslateDialogProps {
  documentId: number;
  /** Saves what is being typed before the call, and reads the segments again after it. */
  around: (call: () => Promise<Pretranslation>) => Promise<Pretranslation>;
  onClose: () => void;
}

const THRESHOLDS = [50, 60, 70, 75, 85, 95, 100, 101];

export function PretranslateDialog({ documentId, around, onClose }: PretranslateDialogProps) {
  const { matchThreshold } = useSettings();
  const [threshold, setThreshold] = useState(matchThreshold);
  const [assemble, setAssemble] = useState(true);

  async function run() {
    const { action } = await around(() => api.memory.pretranslate({ documentId, threshold, assemble }));
    if (action) await announce(action);
    else notify(t('There was nothing to fill in.'));
  }

  return (
    <Dialog title={t('Pre-translate')} onClose={onClose} submit={{ label: t('Pre-translate'), run }}>
      <p>
        {t(
          'Fills the empty segments and the drafts that you have not edited. Nothing is confirmed, and one Undo takes it all back.',
        )}
      </p>
      <Field label={t('Lowest match to insert')}>
        <Select
          value={String(threshold)}
          options={Object.fromEntries([...THRESHOLDS, matchThreshold].map((score) => [score, `${score}%`]))}
          onChange={(score) => setThreshold(Number(score))}
        />
      </Field>
      <label className="row">
        <input type="checkbox" checked={assemble} onChange={(event) => setAssemble(event.target.checked)} />
        {t('Assemble a draft from templates and terms where there is no match')}
      </label>
    </Dialog>
  );
}
