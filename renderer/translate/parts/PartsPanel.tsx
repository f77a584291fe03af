import { useQuery } from '@tanstack/react-query';
import { Check, LocateFixed, X } from 'lucide-react';
import { useId, useState } from 'react';
import type { Part } from '../../../shared/drafting.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { IconButton } from '../../ui/Button.tsx';
import { goToSegment } from '../editor/go-to.ts';
import { saves } from '../state/saving.ts';
import { getActiveSegment, useDocument } from '../state/store.ts';
import { type Rename, RenameDialog } from './RenameDialog.tsx';

function goToNextUse({ segmentIds }: Part): void {
  goToSegment(segmentIds.at(segmentIds.indexOf(getActiveSegment()!.id) + 1) ?? segmentIds[0]);
}

function PartRow({ part, settle }: { part: Part; settle: (target: string) => Promise<void> }) {
  const { displayLang } = useDocument();
  const { sign, source, options, settled, used, segmentIds } = part;
  const [typed, setTyped] = useState<string>();
  const listId = useId();
  const offered = options.at(0)?.target;
  const english = typed ?? (settled ? offered : (used.at(0) ?? offered)) ?? '';
  const apply = (target: string) => settle(target.trim()).then(() => setTyped(undefined));
  const isSettled = settled && typed === undefined;
  return (
    <tr>
      <td className="number">{sign}</td>
      <th scope="row" lang={displayLang}>
        {source}
      </th>
      <td className="part-english">
        <input
          lang="en"
          list={listId}
          maxLength={500}
          aria-label={t('English for {source}', { source })}
          value={english}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key, currentTarget }) => {
            if (key !== 'Enter') return;
            currentTarget.closest('tr')?.nextElementSibling?.querySelector('input')?.select();
            void apply(english);
          }}
        />
        <datalist id={listId}>
          {[...new Set([...used, ...options.map(({ target }) => target)])].map((target) => (
            <option key={target} value={target} />
          ))}
        </datalist>
      </td>
      <td>
        {used.length > 1 ? (
          <span className="badge warning" title={used.join(' · ')}>
            {t('{count} names', { count: used.length })}
          </span>
        ) : isSettled ? (
          <span className="badge good">{t('settled')}</span>
        ) : (
          english &&
          typed === undefined && (
            <span className="badge">{used.length > 0 ? t('used here') : t('suggested')}</span>
          )
        )}
      </td>
      <td className="number muted">{segmentIds.length}</td>
      <td className="actions">
        {isSettled ? (
          <IconButton icon={X} label={t('Unsettle {source}', { source })} onClick={() => apply('')} />
        ) : (
          <IconButton
            icon={Check}
            label={t('Settle {source}', { source })}
            keys="Enter"
            disabled={!english.trim()}
            onClick={() => apply(english)}
          />
        )}
        <IconButton
          icon={LocateFixed}
          label={t('Go to the next segment with {source}', { source })}
          onClick={() => goToNextUse(part)}
        />
      </td>
    </tr>
  );
}

export function PartsPanel() {
  const { id: documentId } = useDocument();
  const { data: parts } = useQuery(
    queries.drafting.parts.queryOptions({ input: { documentId }, staleTime: 0 }),
  );
  const [rename, setRename] = useState<Rename>();

  async function settle({ source }: Part, target: string): Promise<void> {
    const name = { documentId, source, target };
    await saves.flush();
    const action = await api.drafting.settlePart(name);
    const renamings = target ? await api.drafting.renamings(name) : [];
    if (renamings.length > 0) setRename({ name, renamings });
    await announce(action);
  }

  if (!parts) return <p className="side-note">{t('Reading the document…')}</p>;
  if (parts.length === 0)
    return <p className="side-note">{t('This document names no part with a reference sign.')}</p>;
  return (
    <div className="dock-scroll">
      <table className="table parts" aria-label={t('Parts list')}>
        <thead>
          <tr>
            <th className="number">{t('Sign')}</th>
            <th>{t('Part')}</th>
            <th colSpan={2}>{t('English (Enter settles it)')}</th>
            <th className="number">{t('Segments')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {parts.map((part) => (
            <PartRow key={part.sign} part={part} settle={(target) => settle(part, target)} />
          ))}
        </tbody>
      </table>
      {rename && <RenameDialog {...rename} onClose={() => setRename(undefined)} />}
    </div>
  );
}
