import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { Button } from '../ui/Button.tsx';
import { DictionaryRanking, useDictionaries } from './common/DictionaryRanking.tsx';

export function DocumentDictionaries({ documentId }: { documentId: number }) {
  const hasOwnChoice = useDictionaries(documentId)?.ownChoice;
  const reset = async () => announce(await api.lexicon.rankDictionaries({ documentId, dictionaries: [] }));
  return (
    <div className="field">
      <b>{t('Dictionaries')}</b>
      <DictionaryRanking documentId={documentId} />
      <div className="row">
        <span className="field-hint spacer">
          {t('For this document, best first. Changes apply at once.')}
        </span>
        {hasOwnChoice && <Button onClick={reset}>{t('Use the common order')}</Button>}
      </div>
    </div>
  );
}
