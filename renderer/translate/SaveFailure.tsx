import { CircleAlert } from 'lucide-react';
import { say, t } from '../app/i18n.ts';
import { failureOf } from '../app/notices.ts';
import { Button } from '../ui/Button.tsx';
import { copyEnglish } from './DocumentToolbar.tsx';
import { useSaveState } from './state/saving.ts';

export function SaveFailure() {
  const failure = useSaveState((state) => state.failure);
  if (!failure) return null;
  return (
    <div className="save-failure" role="alert">
      <CircleAlert aria-hidden />
      <span className="spacer">
        <strong>{t('Not saved.')}</strong> {say(failureOf(failure))}{' '}
        {t('Your text is kept here, and saving is tried again until it works.')}
      </span>
      <Button onClick={copyEnglish}>{t('Copy the English')}</Button>
    </div>
  );
}
