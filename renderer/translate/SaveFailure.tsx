import { useState } from 'react';
import { t } from '../services/i18n.ts';
import { isUnreachable } from '../services/notices.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { NotSaved } from '../ui/NotSaved.tsx';
import { copyUnsavedEnglish } from './document-files/copy-english.ts';
import { useSaveState } from './state/saving.ts';
import { continueAt } from './state/unsaved-text.ts';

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

export function SaveFailure() {
  const failure = useSaveState((state) => state.failure);
  const [moving, setMoving] = useState(false);
  return (
    <NotSaved
      failure={failure}
      comfort={t('Your text is kept here, and saving is tried again until it works.')}
    >
      {isUnreachable(failure) && (
        <Button onClick={() => setMoving(true)}>{t('Continue at a new address')}</Button>
      )}
      <Button onClick={copyUnsavedEnglish}>{t('Copy the English')}</Button>
      {moving && <NewAddressDialog onClose={() => setMoving(false)} />}
    </NotSaved>
  );
}
