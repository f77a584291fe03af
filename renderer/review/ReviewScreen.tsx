import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ListChecks, SearchX, Upload } from 'lucide-react';
import { useEffect } from 'react';
import { t } from '../services/i18n.ts';
import { useNavigation } from '../services/navigation.ts';
import { queries, queryClient } from '../services/queries.ts';
import { importFiles, pickPastTranslations } from '../exchange/import-files.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { useFileDrop } from '../ui/useFileDrop.ts';
import { CandidatePanel } from './CandidatePanel.tsx';
import { importSheets } from './expert-sheet.ts';
import { PairEditor } from './PairEditor.tsx';
import { QueueFilters } from './QueueFilters.tsx';
import { QueueList } from './QueueList.tsx';
import { listAgain, useQueueState, WAITING_PAIRS } from './queue-state.ts';
import { ReviewToolbar } from './ReviewToolbar.tsx';
import { useQueueKeys } from './useQueueKeys.ts';
import { detailQuery, useQueueRows } from './useQueueRows.ts';
import './review.css';

/** Loaded around the active row, so that no key waits for its pair. */
const ROWS_AHEAD = 20;

function Queue({ total }: { total: number }) {
  const { active } = useQueueState();
  const rowAt = useQueueRows(active - ROWS_AHEAD, Math.min(total - 1, active + ROWS_AHEAD));
  const [pair, nextId] = [rowAt(active), rowAt(active + 1)?.id];

  useEffect(() => {
    if (nextId) void queryClient.prefetchQuery(detailQuery(nextId));
  }, [nextId]);
  useQueueKeys(total);

  return (
    <div className="review-body">
      <QueueList total={total} />
      <aside className="review-panel" aria-label={t('Active pair')}>
        <PairEditor pair={pair ?? undefined} />
        {pair && <CandidatePanel key={pair.id} pair={pair} />}
      </aside>
    </div>
  );
}

const isSheet = ({ name }: File) => /\.xlsx$/i.test(name);

/** On this screen a workbook is an expert's answer, and not a glossary. */
const takeFiles = (files: File[]) =>
  Promise.all([importSheets(files.filter(isSheet)), importFiles(files.filter((file) => !isSheet(file)))]);

export function ReviewScreen() {
  const { filter, by, listing } = useQueueState();
  const { search } = useNavigation();
  const { dropProps } = useFileDrop(takeFiles);
  const { data: summary, isPlaceholderData } = useQuery(
    queries.review.summary.queryOptions({
      input: { filter, by, listing },
      placeholderData: keepPreviousData,
      staleTime: 0,
    }),
  );

  useEffect(() => {
    if (search) listAgain({ filter: { text: search } });
  }, [search]);
  // The next visit starts with what is still undecided.
  useEffect(() => () => listAgain(), []);
  const hasMissedPairs = summary?.total === 0 && summary.isOutdated && !isPlaceholderData;
  useEffect(() => {
    if (hasMissedPairs) listAgain();
  }, [hasMissedPairs]);

  if (!summary) return <p className="empty-state muted">{t('Listing the term pairs…')}</p>;
  if (!summary.hasPairs)
    return (
      <EmptyState
        icon={ListChecks}
        title={t('No term pairs yet')}
        text={t(
          'Import past translations or confirm segments. The term pairs found in them wait here for your decision.',
        )}
      >
        <Button tone="primary" icon={Upload} onClick={pickPastTranslations}>
          {t('Import past translations')}
        </Button>
      </EmptyState>
    );
  return (
    <div className="review" aria-busy={isPlaceholderData} {...dropProps}>
      <ReviewToolbar summary={summary} />
      <QueueFilters domains={summary.domains} />
      {summary.total > 0 ? (
        <Queue total={summary.total} />
      ) : (
        <EmptyState
          icon={SearchX}
          title={t('No pair passes these filters')}
          text={t('Loosen the filters, or import more past translations.')}
        >
          <Button onClick={() => listAgain({ filter: WAITING_PAIRS })}>
            {t('Show all undecided pairs')}
          </Button>
        </EmptyState>
      )}
    </div>
  );
}
