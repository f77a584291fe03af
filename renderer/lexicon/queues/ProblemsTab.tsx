import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CircleCheck, Merge, PanelRight } from 'lucide-react';
import { useState } from 'react';
import type { Action } from '../../../shared/history.ts';
import type { ProblemKind, QueuedProblem } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { say, t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { DictionaryFilter } from '../common/DictionaryFilter.tsx';
import { showEntries } from '../common/store.ts';
import { EntryCard } from './EntryCard.tsx';
import { MergeAllDialog } from './MergeAllDialog.tsx';
import { QUEUE_STRETCH, QueueView } from './QueueView.tsx';
import { useQueue } from './useQueue.ts';

const keyOf = ({ source, reason, entryIds }: QueuedProblem) =>
  `${source} ${reason.template} ${entryIds.join()}`;

function decisionsOn(kind: ProblemKind, { lang, source, targets, entryIds }: QueuedProblem) {
  const settle = (target: string, usage: 'preferred' | 'forbidden') => () =>
    api.lexicon.settleConflict({ lang, source, target, usage, entryIds });
  const decisions: { title: string; keys?: string; step: () => Promise<Action> }[] = [];
  if (kind === 'conflicts') {
    for (const [i, target] of targets.entries())
      decisions.push({
        title: t('Prefer {target}', { target }),
        keys: i < 9 ? String(i + 1) : undefined,
        step: settle(target, 'preferred'),
      });
    if (targets.length === 1)
      decisions.push({
        title: t('Forbid {target}', { target: targets[0] }),
        keys: 'F',
        step: settle(targets[0], 'forbidden'),
      });
  }
  if (entryIds.length > 1) {
    decisions.push(
      { title: t('Merge'), keys: 'M', step: () => api.lexicon.merge({ groups: [entryIds] }) },
      { title: t('Both are right'), keys: 'B', step: () => api.termBank.keepApart({ entryIds }) },
    );
  }
  return decisions;
}

function ProblemDetail({ problem: { source, displayLang, reason, entryIds } }: { problem: QueuedProblem }) {
  const { data: preview } = useQuery(queries.termBank.previewMerge.queryOptions({ input: { entryIds } }));
  return (
    <div className="lexicon-case">
      <h2 lang={displayLang}>{source}</h2>
      <p>{say(reason)}</p>
      {preview?.entries.map((entry) => (
        <EntryCard key={entry.id} entry={entry}>
          <IconButton
            icon={PanelRight}
            label={t('Open the entry')}
            onClick={() => showEntries({ search: source }, entry.id)}
          />
        </EntryCard>
      ))}
      {preview && entryIds.length > 1 && (
        <>
          <h3>{t('After merging')}</h3>
          {preview.doubt && <p className="muted">{say(preview.doubt)}</p>}
          <EntryCard entry={preview.merged} />
        </>
      )}
    </div>
  );
}

function NoProblems({ kind }: { kind: ProblemKind }) {
  const { data: ofTeam } = useQuery(queries.team.conflicts.queryOptions({ enabled: kind === 'conflicts' }));
  if (kind === 'duplicates')
    return (
      <EmptyState
        icon={CircleCheck}
        title={t('No duplicates')}
        text={t('Entries that hold the same pair are listed here, to be merged.')}
      />
    );
  return (
    ofTeam?.length === 0 && (
      <EmptyState
        icon={CircleCheck}
        title={t('No conflicts')}
        text={t('Entries that contradict each other, or a rejection, are listed here, to be settled.')}
      />
    )
  );
}

export function ProblemsTab({ kind }: { kind: ProblemKind }) {
  const [search, setSearch] = useState('');
  const [dictionaryId, setDictionaryId] = useState<number>();
  const [count, setCount] = useState(QUEUE_STRETCH);
  const [isMerging, setIsMerging] = useState(false);
  const query = { kind, search, dictionaryId };
  const { data } = useQuery(
    queries.termBank.problems.queryOptions({ input: { ...query, count }, placeholderData: keepPreviousData }),
  );
  const queue = useQueue(data, keyOf);
  const { active } = queue;
  return (
    <>
      <QueueView
        label={kind === 'duplicates' ? t('Duplicates') : t('Conflicts')}
        queue={queue}
        search={search}
        onSearch={setSearch}
        onCount={setCount}
        filters={
          <>
            <DictionaryFilter value={dictionaryId} onChange={setDictionaryId} />
            {kind === 'duplicates' && (
              <Button icon={Merge} disabled={!active} onClick={() => setIsMerging(true)}>
                {t('Merge all…')}
              </Button>
            )}
          </>
        }
        empty={<NoProblems kind={kind} />}
        row={({ source, displayLang, targets, entryIds }) => (
          <>
            <span className="truncate" lang={displayLang}>
              {source}
            </span>
            <span className="truncate" lang="en">
              {targets.join(' · ')}
            </span>
            <span className="muted">
              {t('{count, plural, one {# entry} other {# entries}}', { count: entryIds.length })}
            </span>
          </>
        )}
        decisions={(active ? decisionsOn(kind, active) : []).map(({ step, ...command }) => ({
          ...command,
          run: () => queue.decide(step),
        }))}
      >
        {active && <ProblemDetail problem={active} />}
      </QueueView>
      {isMerging && <MergeAllDialog query={query} onClose={() => setIsMerging(false)} />}
    </>
  );
}
