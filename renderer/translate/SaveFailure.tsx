import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { NotSaved } from '../ui/NotSaved.tsx';
import { copyEnglish } from './DocumentToolbar.tsx';
import { useSaveState } from './state/saving.ts';

export function SaveFailure() {
  const failure = useSaveState((state) => state.failure);
  return (
    <NotSaved
      failure={failure}
      comfort={t('Your text is kept here, and saving is tried again until it works.')}
    >
      <Button onClick={copyEnglish}>{t('Copy the English')}</Button>
    </NotSaved>
  );
}
