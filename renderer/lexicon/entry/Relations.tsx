import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import type { EntryDetail, RelationKind } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/Field.tsx';
import { useDebounced } from '../../ui/useDebounced.ts';
import { relationLabels } from '../../ui/lexicon-labels.ts';
import { useLexicon } from '../common/store.ts';

const MOST_OFFERED = 6;
const PAUSE_MS = 150;

export function Relations({ entry: { id, relations } }: { entry: EntryDetail }) {
  const [kind, setKind] = useState<RelationKind>('related');
  const [typed, setTyped] = useState('');
  const search = useDebounced(typed.trim(), PAUSE_MS);
  const { data } = useQuery(
    queries.lexicon.list.queryOptions({
      input: { search, offset: 0 },
      enabled: search !== '',
      placeholderData: keepPreviousData,
    }),
  );
  const found = typed.trim() && search ? data?.entries.filter((other) => other.id !== id) : undefined;
  const labels = relationLabels();
  async function relate(otherId: number, as?: RelationKind): Promise<void> {
    const action = await api.termBank.relate({ entryId: id, otherId, kind: as });
    setTyped('');
    await announce(action);
  }
  return (
    <div className="field">
      <b>{t('Relations')}</b>
      <div className="entry-relations">
        {relations.map(({ kind: each, entryId, name }) => (
          <div key={entryId} className="row">
            <span className="muted nowrap">{labels[each]}</span>
            <Button
              tone="quiet"
              title={t('Open the entry')}
              onClick={() => useLexicon.setState({ activeId: entryId })}
            >
              <span className="truncate">{name}</span>
            </Button>
            <IconButton icon={X} label={t('Remove {text}', { text: name })} onClick={() => relate(entryId)} />
          </div>
        ))}
        <div className="row">
          <Select aria-label={t('Kind of relation')} value={kind} options={labels} onChange={setKind} />
          <input
            maxLength={500}
            aria-label={t('Find an entry')}
            placeholder={t('Find an entry')}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </div>
        {found?.length === 0 && <p className="muted">{t('No entry was found')}</p>}
        {found?.slice(0, MOST_OFFERED).map(({ id: otherId, terms, dictionary }) => (
          <Button
            key={otherId}
            tone="quiet"
            icon={Plus}
            title={dictionary}
            onClick={() => relate(otherId, kind)}
          >
            <span className="truncate">{terms.map(({ text }) => text).join(' / ')}</span>
          </Button>
        ))}
      </div>
    </div>
  );
}
