import { CloudAlert, Users } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { TeamStatus } from '../../shared/team.ts';
import { api } from '../services/api.ts';
import { formatTime, say, t } from '../services/i18n.ts';
import { useJobs } from '../services/jobs.ts';
import { refresh } from '../services/queries.ts';
import { Button } from '../ui/Button.tsx';
import { showTeam, useTeamDialog, useTeamStatus } from './status.ts';
import { TeamDialog } from './TeamDialog.tsx';
import './team.css';

/** Records that pour in are shown and learned once they pause. */
const SETTLE_MS = 1200;

async function takeInNews(): Promise<void> {
  await refresh();
  if (!(await api.upkeep.hasLeftovers())) return;
  // A job that is running already goes on to the new units, or else the next news brings one.
  if (!(await api.team.learn()).needsJob) await refresh();
  else if (useJobs.getState().jobs.length === 0) await api.upkeep.finishLeftovers();
}

const summaryOf = ({ syncedAt, waiting, unsettled, failure }: TeamStatus) =>
  [
    syncedAt ? t('Synced {time}', { time: formatTime(syncedAt) }) : t('Not synced yet'),
    waiting > 0 && t('{count, number} to send', { count: waiting }),
    unsettled > 0 && t('{count, number} to settle', { count: unsettled }),
    failure && say(failure),
  ]
    .filter(Boolean)
    .join(' · ');

/** For the status bar. Someone who works alone sees nothing. */
export function TeamMark() {
  const status = useTeamStatus();
  const { isOpen } = useTeamDialog();
  const received = status?.received;
  const shown = useRef<number>(undefined);
  useEffect(() => {
    shown.current ??= received;
    if (received === undefined || received === shown.current) return;
    const timer = setTimeout(() => {
      shown.current = received;
      void takeInNews();
    }, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [received]);
  return (
    <>
      {status && (
        <Button
          tone="quiet"
          className={status.failure ? 'team-mark failing' : 'team-mark'}
          icon={status.failure ? CloudAlert : Users}
          title={summaryOf(status)}
          onClick={showTeam}
        >
          <span className="truncate">{summaryOf(status)}</span>
        </Button>
      )}
      {isOpen && <TeamDialog status={status} onClose={() => useTeamDialog.setState({ isOpen: false })} />}
    </>
  );
}
