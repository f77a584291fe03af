import { List, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { JapaneseDictionary } from '../language-data/JapaneseDictionary.tsx';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { t } from '../services/i18n.ts';
import { ThesaurusImport } from '../thesaurus/ThesaurusImport.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { NameDialog } from '../ui/NameDialog.tsx';
import { DictionaryRanking } from './common/DictionaryRanking.tsx';
import { ExportEntries } from './common/ExportEntries.tsx';
import { showEntries } from './common/store.ts';

interface Naming {
  dictionaryId?: number;
  name: string;
}

export function DictionariesTab() {
  const [naming, setNaming] = useState<Naming>();
  return (
    <div className="lexicon-page">
      <div className="row">
        <p className="muted spacer">
          {t(
            'Best first. A document can switch and rank them its own way, and its domain decides between translations.',
          )}
        </p>
        <Button icon={Plus} onClick={() => setNaming({ name: '' })}>
          {t('New dictionary')}
        </Button>
      </div>
      <DictionaryRanking
        actions={({ id: dictionaryId, name, own, general }) => (
          <>
            <label
              className="row nowrap"
              title={t('A general dictionary ranks beneath the memory and the starter vocabulary.')}
            >
              <input
                type="checkbox"
                checked={general}
                disabled={own}
                onChange={({ target }) =>
                  void api.lexicon.markGeneral({ dictionaryId, general: target.checked }).then(announce)
                }
              />
              {t('General dictionary')}
            </label>
            <ExportEntries label={t('Save as')} selection={{ query: { search: '', dictionaryId } }} />
            <IconButton
              icon={List}
              label={t('Show the entries of {name}', { name })}
              onClick={() => showEntries({ search: '', dictionaryId })}
            />
            <IconButton
              icon={Pencil}
              label={t('Rename {name}', { name })}
              onClick={() => setNaming({ dictionaryId, name })}
            />
            <IconButton
              icon={Trash2}
              label={t('Delete {name}', { name })}
              disabled={own}
              onClick={async () => announce(await api.lexicon.removeDictionary({ dictionaryId }))}
            />
          </>
        )}
      />
      <JapaneseDictionary />
      <ThesaurusImport />
      {naming && (
        <NameDialog
          title={naming.dictionaryId ? t('Rename the dictionary') : t('New dictionary')}
          initial={naming.name}
          save={async (name) => announce(await api.lexicon.nameDictionary({ ...naming, name }))}
          onClose={() => setNaming(undefined)}
        />
      )}
    </div>
  );
}
