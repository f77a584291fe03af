import { useState } from 'react';
import type { Pretranslation } from '../../shared/memory.ts';
import { msg, UserError } from '../../shared/message.ts';
import { useModelSetup } from '../model/setup.ts';
import { RemoteMark } from '../model/RemoteMark.tsx';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { notify, reportFailure } from '../services/notices.ts';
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

  const setup = useModelSetup();
  const [withModel, setWithModel] = useState(true);

  async function fill(model?: string) {
    const { action } = await around(() =>
      api.memory.pretranslate({ documentId, threshold, assemble, model }),
    );
    if (action) await announce(action);
    else notify(t('There was nothing to fill in.'));
  }

  async function draftAndFill(model: string) {
    const { failed, failure } = await api.model.draftDocument({ documentId, threshold });
    await fill(model);
    if (failure)
      throw new UserError(
        msg('Segments that the model did not draft: {failed}. {failure}', { failed, failure }),
      );
  }

  // A model takes minutes, so the dialog closes and the translator works on.
  const run = () =>
    setup?.enabled && withModel ? void draftAndFill(setup.model).catch(reportFailure) : fill();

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
      {setup?.enabled && (
        <label className="row">
          <input
            type="checkbox"
            checked={withModel}
            onChange={(event) => setWithModel(event.target.checked)}
          />
          {t('Have {model} draft the segments with no match', { model: setup.model })}
          <RemoteMark />
        </label>
      )}
      <label className="row">
        <input type="checkbox" checked={assemble} onChange={(event) => setAssemble(event.target.checked)} />
        {t('Assemble a draft from templates and terms where there is no match')}
      </label>
    </Dialog>
  );
}
