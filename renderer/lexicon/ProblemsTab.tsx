import { useInfiniteQuery } from '@tanstack/react-query';
import { CircleCheck, Merge, PanelRight } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { ProblemCursor } from '../../shared/api/lexicon.ts';
import type { Problem, ProblemKind } from '../../shared/lexicon.ts';
import { api } from '../services/api.ts';
import { announce } from '../services/history.ts';
import { say, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { showEntries } from './common/store.ts';
import { DomainBadges, TermText } from './common/TermText.tsx';

const SHOWN_AT_FIRST = 50;

const idsOf = ({ entries }: Problem) => entries.map(({ id }) => id);
const merge = async (problems: Problem[]) =>
  announce(await api.lexicon.merge({ groups: problems.map(idsOf) }));

function Settlements({ problem }: { problem: Problem }) {
  const { lang, source, targets } = problem;
  const settle = async (target: string, usage: 'preferred' | 'forbidden') =>
    announce(await api.lexicon.settleConflict({ lang, source, target, usage, entryIds: idsOf(problem) }));
  return (
    <>
      {targets.map((target) => (
        <Button key={target} onClick={() => settle(target, 'preferred')}>
          {t('Prefer {target}', { target })}
        </Button>
      ))}
      {targets.length === 1 && (
        <Button onClick={() => settle(targets[0], 'forbidden')}>
          {t('Forbid {target}', { target: targets[0] })}
        </Button>
      )}
    </>
  );
}

function ProblemCard({ kind, problem }: { kind: ProblemKind; problem: Problem }) {
  const { source, reason, entries } = problem;
  return (
    <li className="lexicon-problem">
      <div className="row">
        <h2 lang={entries[0].terms.find(({ text }) => text === source)?.displayLang}>{source}</h2>
        <span className="muted spacer">{say(reason)}</span>
        {kind === 'conflicts' && <Settlements problem={problem} />}
        {entries.length > 1 && (
          <Button icon={Merge} onClick={() => merge([problem])}>
            {t('Merge')}
          </Button>
        )}
      </div>
      {entries.map(({ id, terms, domains, dictionary }) => (
        <div key={id} className="row">
          {terms.map((term) => (
            <TermText key={term.id} term={term} />
          ))}
          <span className="spacer" />
          <DomainBadges domains={domains} />
          <span className="muted truncate">{dictionary}</span>
          <IconButton
            icon={PanelRight}
            label={t('Open the entry')}
            onClick={() => showEntries({ search: source }, id)}
          />
        </div>
      ))}
    </li>
  );
}

export function ProblemsTab({ kind }: { kind: ProblemKind }) {
  const [wanted, setWanted] = useState(SHOWN_AT_FIRST);
  const { data, hasNextPage, isFetching, isError, fetchNextPage } = useInfiniteQuery(
    queries.lexicon.problems.infiniteOptions({
      input: (after: ProblemCursor | undefined) => ({ kind, after }),
      initialPageParam: undefined,
      getNextPageParam: ({ next }) => next,
    }),
  );
  const problems = data?.pages.flatMap((page) => page.problems) ?? [];
  const isLooking = !isError && (!data || (hasNextPage && problems.length < wanted));
  // A large lexicon is searched a stretch at a time, and a stretch may have none.
  useEffect(() => {
    if (isLooking && data && !isFetching) void fetchNextPage();
  }, [isLooking, data, isFetching, fetchNextPage]);

  if (data && !isLooking && problems.length === 0) {
    return kind === 'duplicates' ? (
      <EmptyState
        icon={CircleCheck}
        title={t('No duplicates')}
        text={t('Entries that hold the same pair are listed here, to be merged.')}
      />
    ) : (
      <EmptyState
        icon={CircleCheck}
        title={t('No conflicts')}
        text={t('Entries that contradict each other, or a rejection, are listed here, to be settled.')}
      />
    );
  }
  return (
    <div className="lexicon-page">
      {kind === 'duplicates' && problems.length > 0 && (
        <div className="row">
          <p className="muted spacer">
            {t('Merging keeps the first entry, and gives it the terms, domains and notes of the others.')}
          </p>
          <Button icon={Merge} onClick={() => merge(problems)}>
            {t('Merge all {count, number} listed', { count: problems.length })}
          </Button>
        </div>
      )}
      <ul className="plain-list">
        {problems.map((problem) => (
          <ProblemCard
            key={`${problem.source} ${problem.reason.template} ${idsOf(problem).join()}`}
            kind={kind}
            problem={problem}
          />
        ))}
      </ul>
      {isLooking && <p className="muted">{t('Searching…')}</p>}
      {!isLooking && hasNextPage && (
        <Button onClick={() => setWanted(problems.length + SHOWN_AT_FIRST)}>{t('Show more')}</Button>
      )}
    </div>
  );
}
