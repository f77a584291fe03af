import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { NotSaved } from '../ui/NotSaved.tsx';
import { copyUnsavedEnglish } from './document-files/copy-english.ts';
import { useSaveState } from './state/saving.ts';

export function SaveFailure() {
  const failure = useSaveState((state) => state.failure);
  return (
    <NotSaved
      failure={failure}
      comfort={t('Your text is kept here, and saving is tried again until it works.')}
    >
      <Button onClick={copyUnsavedEnglish}>{t('Copy the English')}</Button>
    </NotSaved>
  );
}
